# P-2, after the harvest: what socialist agriculture spent, and what each product cost.

param base_overhead : mft >= 0                # Non-food goods used in management [SGMN]
param overhead_growth = 0.015                 # Yearly [en]
param base_office_staff : kworker >= 0        # Administrative staff of the farms [ADMS]
param office_staff_growth = -0.005            # Yearly [ed]
param hire_fuel_share >= 0, <= 1 = 0.5        # Of the charge for machine work [α11, α14, α17]
param labour_outflow_limit >= 0, <= 1 = 0.03  # The farms' workforce shrinks no faster

module farm_accounts {
    let fertiliser : kt = sum(dose[b, k] * scale[b, k] for (b, k) in technique)
    let land_tax : mft = sum(
        land_tax_rate[l] * land_use[b, k, l] * scale[b, k] for (b, k) in technique for l in land
    )

    # Fertiliser, overheads and the fuel of hired machines
    let farm_supplies : mft =
        fertiliser_price * fertiliser
        + base_overhead * compound(overhead_growth, years)
        + hire_fuel_share * hire_charge

    let farm_use[i in commodity] : kt =
        farm_inputs[i] + (if i == "nonfood" then farm_supplies / price[i] else 0)

    # Surplus workers leave only gradually [SLF]
    let workers["farms"] = max(
        field_labour + base_office_staff * compound(office_staff_growth, years),
        (1 - labour_outflow_limit) * workers["farms"](t - 1)
    )
    let sales["farms"] = sum(price[i] * farm_output[i] for i in farm_product)  # Gross output [SAP]
    # Net of what households pay for machine work [MES - IKTO]
    let materials["farms"] = sum(price[i] * farm_use[i] for i in commodity) - hire_charge

    let branch_sales[b in branch] : mft = sum(
        price[i] * weather_effect[i] * yield[b, k, i] * scale[b, k]
        for (b, k) in technique for i in farm_product
    )

    # Depreciation borne by a unit of capacity in use
    let capital_charge[f in farm_facility] =
        if farm_load[f] > 0 then depreciation_rate[f] * capital[f] / (farm_load[f] + hired[f])
        else 0

    # Direct costs and depreciation of each branch [BARMI]
    let branch_cost[b in branch] : mft = sum(
        (direct_cost[b, k] + sum(capital_charge[f] * facility_use[b, k, f] for f in farm_facility))
        * scale[b, k]
        for (b, k) in technique
    )

    # All that no branch accounts for, for each forint of sales [SGM / SAP]
    let overhead_ratio = (expenses["farms"] - sum(branch_cost[b] for b in branch)) / sales["farms"]

    # Joint products share their branch's cost by value [OKT]
    let unit_cost[i in farm_product] =
        price[i] * (sum(branch_cost[b] / branch_sales[b] for (b, i) in makes) + overhead_ratio)

    # Unit costs add up to the farms' expenses
    check farm_costs_add_up:
        sum(unit_cost[i] * farm_output[i] for i in farm_product) ~= expenses["farms"]
}
