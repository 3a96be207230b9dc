# P-4, continued: what the food industry spent, and what each product cost.

set by_product within processed = {"bran", "oil_cake", "offal"}
set imported_only within processed = {"coffee", "tea_cocoa"}
set main_product within processed = processed - by_product - imported_only

param base_staffing[process] : kworker/kt >= 0  # Workers for a unit of throughput [m]

module processing_accounts {
    let staffing[p in process] : kworker/kt = base_staffing[p] / labour_productivity

    let workers["processing"] = sum(staffing[p] * throughput[p] for p in process)  # Workforce [PLF]
    # Gross output [PAP]
    let sales["processing"] = sum(price[i] * processing_output[i] for i in processed)
    # Materials [MEP]
    let materials["processing"] = sum(price[i] * processing_use[i] for i in commodity)

    let plant_throughput[f in plant] : kt = sum(throughput[p] for (p, f) in runs_in)

    # For a unit of throughput, after selling the by-products
    let process_cost[p in process] : mft/kt =
        sum(price[i] * recipe[p, i] for i in commodity)
        + (1 + wage_tax_rate) * wage["processing"] * staffing[p]
        + sum(
            depreciation_rate[f] * capital[f] / plant_throughput[f]
            for (p, f) in runs_in if plant_throughput[f] > 0
        )
        - sum(price[i] * outturn[p, i] for i in by_product)

    # Each process has one main product; one that was not made this year keeps its cost [OKT]
    let unit_cost[i in main_product] =
        if processing_output[i] > 0
        then sum(process_cost[p] * throughput[p] for p in process if base_outturn[p, i] > 0)
            / processing_output[i]
        else unit_cost[i](t - 1)
    let unit_cost[i in by_product] = price[i]
    let unit_cost[i in imported_only] = dollar_rate * world_price[i]

    let idle_depreciation : mft =
        sum(depreciation_rate[f] * capital[f] for f in plant if plant_throughput[f] <= 0)

    # Unit costs add up to the food industry's expenses
    check processing_costs_add_up:
        sum(unit_cost[i] * processing_output[i] for i in main_product | by_product)
        + idle_depreciation
        ~= expenses["processing"]
}
