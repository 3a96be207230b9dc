# 1980: the figures that the first plan looks back on, and the proof that they fit together.

param base_output[commodity] : kt >= 0
param base_price[commodity] : mft/kt > 0        # Producer price
param base_net_exports[commodity] : kt
param base_stock_building[commodity] : kt
param base_consumption[consumer_good] : kt > 0  # Bought by the population
# Thousand hectares or head, million birds, or kt of product
param base_scale[technique] > 0
param base_throughput[process] : kt >= 0
param base_investment : mft > 0                 # Gross fixed investment of the whole economy

module base_year {
    let base_farm_output[i in commodity] : kt =
        sum(base_yield[b, k, i] * base_scale[b, k] for (b, k) in technique)

    let base_home_wine : kt = home_pressing * base_household_output["grapes"]
    let base_household_supply[i in commodity] : kt =
        base_household_output[i] + home_pressed[i] * base_home_wine

    let base_household_use[i in commodity] : kt =
        sum(household_input[j, i] * base_household_output[j] for j in household_product)
        + (if i == "grapes" then base_home_wine else 0)

    let base_industrial_use[commodity] : kt
    let base_industrial_use[i in commodity - {"farm_services", "nonfood"}] =
        industrial_input[i] * base_output["nonfood"]
    let base_industrial_use["farm_services"] = base_output["farm_services"]
    let base_industrial_use["nonfood"] =
        industrial_input["nonfood"] * base_output["nonfood"] - base_output["farm_services"]

    let base_hire : mft = sum(
        hire_rate[f] * plot_work[f] * base_plot_area[i] for f in machine for i in household_crop
    )

    # Fertiliser, overheads and the fuel of hired machines
    let base_farm_supplies : mft =
        fertiliser_price * sum(base_dose[b, k] * base_scale[b, k] for (b, k) in technique)
        + base_overhead
        + hire_fuel_share * base_hire

    let base_intermediate_use[i in commodity] : kt =
        sum(base_input[b, k, i] * base_scale[b, k] for (b, k) in technique)
        + sum(recipe[p, i] * base_throughput[p] for p in process)
        + base_household_use[i]
        + base_industrial_use[i]
        + (if i == "nonfood" then base_farm_supplies / base_price[i] else 0)

    let base_final_consumption[i in commodity] : kt =
        base_self_consumption[i]
        + (if i in consumer_good then base_consumption[i] + base_community_use[i] else 0)

    let base_consumption_value : mft =
        sum(base_price[i] * base_final_consumption[i] for i in commodity)
    let base_spending : mft =
        sum(base_consumer_price[i] * base_consumption[i] for i in consumer_good)
    let base_depreciation : mft =
        sum(depreciation_rate[f] * base_capital[f] for f in facility)
        + rest_depreciation_rate * base_rest_capital

    # The sectors' coefficients reproduce the recorded output of 1980, to the rounding of the data
    check base_output_explained[i in food]:
        abs(
            base_farm_output[i]
            + base_household_supply[i]
            + sum(base_outturn[p, i] * base_throughput[p] for p in process)
            - base_output[i]
        ) <= 0.001 * base_output[i] + 0.1

    # Supply equals use in 1980, to the rounding of the data
    check base_year_balances[i in commodity]:
        abs(
            base_output[i]
            - base_intermediate_use[i]
            - base_final_consumption[i]
            - base_stock_building[i]
            - base_net_exports[i]
            - (if i == "nonfood" then base_investment / base_price[i] else 0)
        ) <= 0.001 * base_output[i] + 0.1
}
