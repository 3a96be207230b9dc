# GM-P-3: the central plan for production and trade. Producers are not bound by it: it steers
# prices and investment, and tells the food industry which raw materials to leave for export.

# "efficiency" counts what exports earn above their cost at home; "earnings" counts all they earn
switch plan_objective in {"efficiency", "earnings"} = "efficiency"

param export_limit[traded] : kt >= 0      # What foreign markets would take in 1980
param market_growth = 0.03                # Yearly growth of those limits
param import_premium >= 0 = 0.1           # Freight and handling, as planners reckon them
# Loss to the planners for each forint by which a goal is missed
param goal_weight >= 0 = 0.25

set exportable within traded = {i for i in traded if i in food and export_limit[i] > 0}
set importable within traded              # Raw materials for processing are not among them

module production_plan {
    # Of each branch of socialist agriculture [PP]
    var planned_scale[b in branch] >= least_change[b] * last_scale[b],
        <= most_change[b] * last_scale[b]
    var planned_throughput[process] : kt >= 0
    # Planned exports [PE]
    var planned_export[i in exportable] : kt >= 0,
        <= export_limit[i] * compound(market_growth, years)
    var planned_import[importable] : kt >= 0  # Planned imports [PI]
    var unsaleable[food] : kt >= 0            # Output that no market will take
    var output_shortfall : mft >= 0
    var trade_shortfall : musd >= 0

    # Planned output, with households doing as they did last year [PPN]
    let planned_output[i in food] : kt =
        sum(branch_yield[b, i] * planned_scale[b] for b in branch)
        + sum(outturn[p, i] * planned_throughput[p] for p in process)
        + household_output[i](t - 1)

    let planned_inputs[i in food] : kt =
        sum(branch_input[b, i] * planned_scale[b] for b in branch)
        + sum(recipe[p, i] * planned_throughput[p] for p in process)
        + household_use[i](t - 1)
        + industrial_use[i](t - 1)

    let planned_net_exports[i in food] : kt =
        (if i in exportable then planned_export[i] else 0)
        - (if i in importable then planned_import[i] else 0)

    let planned_earnings : musd =
        sum(world_price[i](t - 1) * planned_export[i] for i in exportable)
        - (1 + import_premium) * sum(world_price[i](t - 1) * planned_import[i] for i in importable)

    let plan_losses : mft =
        goal_weight * (output_shortfall + dollar_rate * trade_shortfall)
        + sum(price[i] * unsaleable[i] for i in food)

    when plan_objective == "efficiency" {
        maximize plan_gain:
            dollar_rate * planned_earnings
            - sum(unit_cost[i](t - 1) * planned_net_exports[i] for i in food)
            - plan_losses
    } else {
        maximize plan_gain: dollar_rate * planned_earnings - plan_losses
    }

    planned_balance[i in food]:
        planned_output[i] + stock[i]
        == planned_inputs[i] + planned_final_use[i] + self_consumption[i](t - 1) + normal_stock[i]
            + planned_net_exports[i] + unsaleable[i]

    planned_land[l in land]:
        sum(branch_land[b, l] * planned_scale[b] for b in branch) <= farmland[l]
    planned_labour: sum(branch_labour[b] * planned_scale[b] for b in branch) <= farm_labour_limit
    planned_water:
        sum(branch_facility_use[b, "irrigation"] * planned_scale[b] for b in branch) <= water_limit
    planned_farm_capacity[f in farm_facility]:
        sum(branch_facility_use[b, f] * planned_scale[b] for b in branch) <= usable_capacity[f]
    planned_plant_capacity[f in plant]:
        sum(planned_throughput[p] for (p, f) in runs_in) <= capacity[f]

    output_goal:
        sum(price[i] * planned_output[i] for i in food) + output_shortfall >= food_output_goal
    trade_goal: planned_earnings + trade_shortfall >= food_trade_goal
}
