# The paper's nine tables of the Summary of Results, and its Annual Results.

module indicators {
    # Socialist and household land under each crop
    let crop_area[i in weather_crop] : kha =
        sum(scale[b, k] for (b, i) in makes for (b, k) in technique)
        + (if i in household_crop then plot_area[i] else 0)
    let crop_yield[i in weather_crop] : kt/kha = output[i] / crop_area[i]

    # Of the farms' ploughland
    let ploughland_share[b in branch] =
        sum(land_use[b, k, "ploughland"] * scale[b, k] for (b, k) in technique)
        / farmland["ploughland"]
}

# 1. Dynamics of production, trade and prices
report production {
    table planned_output, output, exports, imports
    table unit_cost, price, consumer_price, world_price
    plot output[i in grain]
}

# 2. General indicators of development
report development {
    table gross_product, food_gross_product, food_output_goal, net_product, planned_net_product
    table growth, food_growth, rest_growth, food_output_index, rest_output_index
    table disposable_income, total_consumption, consumption_fund, total_investment, trade_balance
    plot food_output_index, rest_output_index
}

# 3. Cropping structure and yields
report cropping {
    table ploughland_share, crop_area, crop_yield
    plot crop_area
}

# 4. Fixed assets
report fixed_assets {
    table capacity, utilisation, rest_capital
}

# 5. Financing of investments
report financing {
    table own_fund, subsidy, firm_investment, unspent, direct_investment, rest_grant
    table planned_food_investment, food_investment, planned_rest_investment, rest_investment
}

# 6. Resources
report resources {
    table population, working_population, workers, household_hours
    table farmland, household_land, fertiliser
}

# 7. Foreign trade
report foreign_trade {
    table dollar_exports, dollar_imports, dollar_balance
    table rouble_exports, rouble_imports, rouble_balance
    table food_trade_balance, food_trade_goal
    plot food_trade_balance
}

# 8. Dynamics of consumption
report consumption {
    table desired_per_head, per_head
}

# 9. Policy instruments
report instruments {
    table case, income_tax_rate, centralised_share, wage_growth
    table consumption_share, food_investment_share
}

# Annual results, module by module
report annual {
    table planned_scale, planned_net_exports, scarcity
    table household_supply, scale, throughput
    table sales, expenses, net_income, household_income
    table λ, widening, stock, waste
    table replacement, started, finished
    table budget_revenue, budget_outlay, budget_balance, saving
    table producer_move, consumer_move, yield_index
}
