# The yearly plan: meet the consumption targets at the least cost in imports (section 4.1).
# This year's crops feed next year's livestock. A to F are the paper's groups of constraints.

set food_grain within fodder = {"wheat", "rice"}

param flexibility[crop] >= 0, <= 1        # Largest yearly change of acreage (σ)
param feed_share[food_grain] >= 0, <= 1   # Share of the harvest that is fed to animals (γ)
param herd_floor >= 0 = 1                 # Least livestock output, as a share of the base year's

# Share of livestock imports counted on for next year too (Θ). Assumed: policy aims at
# self-sufficiency, so half of any import is to be replaced.
param import_reliance >= 0, <= 1 = 0.5

module planning {
    var area[crop, technology] : kha >= 0  # Acreage (x)
    var planned_feed[crop] : kt >= 0       # Crops set aside for feed (w)
    # Next year's output (u)
    var planned_livestock[j in product] : kt >= herd_floor * base_output[j]
    var planned_imports[i in commodity] : kt >= -export_limit[i]  # Negative for exports (z)

    init area[i in crop, k in technology] = if k in upgraded then 0 else base_area[i]

    # Net imports at last year's prices
    minimize planned_bill: sum(known_price[i] * planned_imports[i] for i in commodity)

    # A. Crop production

    let sown[i in crop] : kha = sum(area[i, k] for k in technology)
    let planned_harvest[i in crop] : kt = sum(yield[i, k] * area[i, k] for k in technology)

    total_area: sum(sown[i] for i in crop) <= land
    inertia[i in crop]:
        (1 - flexibility[i]) * sown[i](t - 1) <= sown[i] <= (1 + flexibility[i]) * sown[i](t - 1)
    fertiliser_use: sum(dose[k] * area[i, k] for i in crop for k in technology) <= extra_fertiliser

    # Upgraded land stays upgraded, as far as there is fertiliser for it
    no_way_back[i in crop, k in upgraded]: area[i, k] >= upkeep * area[i, k](t - 1)
    let upkeep =
        if extra_fertiliser < extra_fertiliser(t - 1)
        then extra_fertiliser / extra_fertiliser(t - 1)
        else 1

    # B. Feed

    let cake : kt = sum(cake_protein[i] * planned_harvest[i] for i in crop)  # Protein in oil cake
    let feed_need[n in nutrient] : kt = sum(feed_norm[j, n] * planned_livestock[j] for j in product)

    feed_balance[n in nutrient]:
        sum(feed_content[i, n] * planned_feed[i] for i in fodder)
        + pasture[n]
        + outside_feed[n]
        + (if n == "protein" then cake else 0)
        >= feed_need[n]
    grain_for_feed[i in food_grain]: planned_feed[i] == feed_share[i] * planned_harvest[i]
    not_fodder[i in crop - fodder]: planned_feed[i] == 0

    # C. Structure of meat output

    meat_mix[(a, b) in meat_pair]:
        planned_livestock[a] + substitution[a, b] * planned_livestock[b] >= meat_floor[a, b]

    # D. Balances, for this year and for next year's livestock

    let planned_consumption[commodity] : kt
    let planned_consumption[i in crop] =
        usable[i] * planned_harvest[i] + planned_imports[i] - planned_feed[i]
        - seed_rate[i] * sown[i]
    let planned_consumption[j in product] = usable[j] * livestock[j] + planned_imports[j]

    next_year[j in product]:
        usable[j] * planned_livestock[j] + import_reliance * planned_imports[j] >= target[j](t + 1)

    # E. Structure of trade

    meat_trade[(a, b) in meat_pair]: planned_imports[a] >= import_ratio[a, b] * planned_imports[b]
    not_traded: planned_imports["green_feed"] == 0

    # F. Human consumption

    need[i in consumed]: planned_consumption[i] >= target[i]
    not_food[i in feed_only]: planned_consumption[i] == 0
}

let land_rent : musd/kha = -dual(total_area)            # Imports that more land would save
let fertiliser_value : musd/kt = -dual(fertiliser_use)  # Imports that more fertiliser would save
