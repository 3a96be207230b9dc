# P-2: state and cooperative farms choose the activities that give the largest gross income.

set future within technology              # The capital-intensive technologies that replace today's

param land_use[technique, land] >= 0, default 0
param facility_use[technique, farm_facility] >= 0, default 0
param land_tax_rate[land] : mft/kha >= 0
param fertiliser_price : mft/kt > 0        # Of pure nutrient [PMUTR]
param flexibility[farm_product] >= 0, < 1  # Largest change of output in a year, yields apart
param least_size[farm_product] > 0, <= 1   # Long-run floor, as a multiple of 1980
param most_size[farm_product] >= 1         # Long-run ceiling, as a multiple of 1980
# Thousand hectares of farm crops that the rivers can irrigate
param water_limit > 0
# Years until future technologies may take over a whole branch
param full_adoption > 0 = 11

set modernising within branch = {b for (b, k) in technique if k in future}

module farm_limits {
    # What last year's activities would give at this year's yields
    let unchanged_output[i in farm_product] : kt =
        sum(yield[b, k, i] * scale[b, k](t - 1) for (b, k) in technique)

    # Last year's activities over those of 1980, both at this year's yields
    let size_index[i in farm_product] =
        unchanged_output[i] / sum(yield[b, k, i] * base_scale[b, k] for (b, k) in technique)

    let floor_ratio[i in farm_product] = max(1 - flexibility[i], least_size[i] / size_index[i])
    let ceiling_ratio[i in farm_product] = min(1 + flexibility[i], most_size[i] / size_index[i])

    let base_future_share[b in modernising] =
        sum(base_scale[b, k] for (b, k) in technique if k in future)
        / sum(base_scale[b, k] for (b, k) in technique)
    # Largest share of future technologies in a branch [z]
    let future_limit[b in modernising] =
        base_future_share[b] + (1 - base_future_share[b]) * min(years / full_adoption, 1)

    # Worn-out facilities are kept going where output could not otherwise reach its floor
    let usable_capacity[f in farm_facility] = max(
        capacity[f] - hired[f],
        sum(facility_use[b, k, f] * least_change[b] * scale[b, k](t - 1) for (b, k) in technique)
    )

    # Materials, fertiliser, labour and land tax for a unit of each activity
    let direct_cost[(b, k) in technique] =
        sum(price[i] * input[b, k, i] for i in commodity)
        + fertiliser_price * dose[b, k]
        + (1 + wage_tax_rate) * wage["farms"] * labour_need[b, k]
        + sum(land_tax_rate[l] * land_use[b, k, l] for l in land)

    # Gross income from a unit of each activity [inc]
    let margin[(b, k) in technique] =
        sum(price[i] * yield[b, k, i] for i in farm_product) - direct_cost[b, k]
}

module farms {
    var scale[technique] >= 0             # Level of each activity [SPT]
    init scale[(b, k) in technique] = base_scale[b, k]

    # Output of the farms in normal weather [SPN]
    let farm_supply[i in farm_product] : kt =
        sum(yield[b, k, i] * scale[b, k] for (b, k) in technique)
    let farm_inputs[i in commodity] : kt = sum(input[b, k, i] * scale[b, k] for (b, k) in technique)
    let field_labour : kworker = sum(labour_need[b, k] * scale[b, k] for (b, k) in technique)
    # Capacity in use [SKAPIG]
    let farm_load[f in farm_facility] =
        sum(facility_use[b, k, f] * scale[b, k] for (b, k) in technique)

    maximize gross_income: sum(margin[b, k] * scale[b, k] for (b, k) in technique)

    land_limit[l in land]:
        sum(land_use[b, k, l] * scale[b, k] for (b, k) in technique) <= farmland[l]
    labour_limit: field_labour <= farm_labour_limit
    water: farm_load["irrigation"] <= water_limit
    farm_capacity[f in farm_facility]: farm_load[f] <= usable_capacity[f]

    # Fodder cannot be bought or sold: farms grow what their own and the households' animals eat
    fodder:
        farm_supply["green_fodder"] + household_supply["green_fodder"]
        == farm_inputs["green_fodder"] + household_inputs["green_fodder"]

    inertia[i in farm_product - {"green_fodder"}]:
        floor_ratio[i] * unchanged_output[i]
        <= farm_supply[i]
        <= ceiling_ratio[i] * unchanged_output[i]

    no_way_back[(b, k) in technique if b in modernising and k not in future]:
        scale[b, k] <= scale[b, k](t - 1)

    adoption[b in modernising]:
        sum(scale[b, k] for (b, k) in technique if k in future)
        <= future_limit[b] * sum(scale[b, k] for (b, k) in technique)
}
