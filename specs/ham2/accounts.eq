# CT-4: foreign trade, the budget and the growth of the year, and the balances that must hold.

module accounts {
    # Exports to both markets [E]
    let exports[i in traded] : kt = max(dollar_net_exports[i], 0) + max(rouble_net_exports[i], 0)
    let imports[i in traded] : kt = exports[i] - net_exports[i]  # Imports from both markets [I]

    let dollar_exports : musd = sum(world_price[i] * max(dollar_net_exports[i], 0) for i in traded)
    let dollar_imports : musd = sum(world_price[i] * max(-dollar_net_exports[i], 0) for i in traded)
    let dollar_balance : musd = dollar_exports - dollar_imports
    let rouble_exports : mrbl = sum(rouble_price[i] * max(rouble_net_exports[i], 0) for i in traded)
    let rouble_imports : mrbl =
        sum(rouble_price[i] * max(-rouble_net_exports[i], 0) for i in traded)
    let rouble_balance : mrbl = rouble_exports - rouble_imports

    # Both markets, at dollar prices [PBA]
    let food_trade_balance : musd = sum(world_price[i] * net_exports[i] for i in traded & food)
    init food_trade_balance = sum(base_world_price[i] * base_net_exports[i] for i in traded & food)

    # Both markets, at producer prices [YO]
    let trade_balance : mft = sum(price[i] * net_exports[i] for i in traded)
    init trade_balance = sum(base_price[i] * base_net_exports[i] for i in traded)

    # The budget takes or pays the difference between foreign and home prices [TREP, TRIP]
    let dollar_margin[i in traded] : mft =
        (dollar_rate * world_price[i] - price[i]) * dollar_net_exports[i]
    let rouble_margin[i in traded] : mft =
        (rouble_rate * rouble_price[i] - price[i]) * rouble_net_exports[i]
    # And that between consumer and producer prices [TRCP]
    let retail_margin[i in consumer_good] : mft = (consumer_price[i] - price[i]) * consumption[i]

    # Margins that the budget takes [GTRP]
    let tariff_receipts : mft =
        sum(max(dollar_margin[i], 0) + max(rouble_margin[i], 0) for i in traded)
        + sum(max(retail_margin[i], 0) for i in consumer_good)
    # Margins that the budget pays [GP]
    let price_subsidies : mft =
        sum(max(-dollar_margin[i], 0) + max(-rouble_margin[i], 0) for i in traded)
        + sum(max(-retail_margin[i], 0) for i in consumer_good)

    # Rise in stocks [SDS + SDP + SDN]
    let stock_building : mft = sum(price[i] * (closing_stock[i] - stock[i]) for i in commodity)
    init stock_building = sum(base_price[i] * base_stock_building[i] for i in commodity)

    # Community consumption [GPE]
    let community_spending : mft = sum(price[i] * community_use[i] for i in consumer_good)
    # At producer prices [CONP + GPE + CONS]
    let total_consumption : mft =
        sum(price[i] * consumption[i] for i in consumer_good)
        + community_spending
        + sum(price[i] * self_consumption[i] for i in commodity)
    init total_consumption = base_consumption_value

    # Chosen, or forced by empty shelves
    let saving : mft =
        disposable_income - sum(consumer_price[i] * consumption[i] for i in consumer_good)

    let food_investment : mft = direct_investment + sum(firm_investment[s] for s in food_sector)
    let rest_investment : mft = own_fund["rest"] + rest_grant
    # Fixed investment and stock building [TIN]
    let total_investment : mft = food_investment + rest_investment + stock_building

    # Revenue of the government [GI]
    let budget_revenue : mft =
        taxes
        + centralised_depreciation
        + tariff_receipts
        + (1 - carry_share) * sum(idle_fund[s] for s in food_sector)
    # Outlay of the government [GE]
    let budget_outlay : mft =
        community_spending
        + benefits
        + price_subsidies
        + losses
        + direct_investment
        + rest_grant
        + sum(subsidy[s] for s in food_sector)
        + stock_building
        + sum(price[i] * waste[i] for i in commodity)
    let budget_balance : mft = budget_revenue - budget_outlay  # Surplus of the government [GISX]

    # Growth is measured at last year's prices [bf1, bf2, af]
    let last_value[i in commodity] : mft = price[i](t - 1) * output[i](t - 1)
    let food_growth =
        sum(price[i](t - 1) * output[i] for i in food) / sum(last_value[i] for i in food) - 1
    let rest_growth = output["nonfood"] / output["nonfood"](t - 1) - 1
    # Share of food in gross output [r1]
    let food_weight = sum(last_value[i] for i in food) / sum(last_value[i] for i in commodity)
    let growth = food_weight * food_growth + (1 - food_weight) * rest_growth

    # Output at the prices of 1980, as a multiple of that year's
    let food_output_index =
        sum(base_price[i] * output[i] for i in food)
        / sum(base_price[i] * base_output[i] for i in food)
    let rest_output_index = output["nonfood"] / base_output["nonfood"]

    # Investment carried out, and the change in goods set aside for it
    let investment_goods : mft =
        food_investment + rest_investment + sum(unspent[s] - idle_fund[s] for s in food_sector)

    # Every commodity's supply equals its use
    check commodity_balance[i in commodity]:
        stock[i] + output[i] + (if i in traded then imports[i] - exports[i] else -waste[i])
        ~= intermediate_use[i]
            + self_consumption[i]
            + closing_stock[i]
            + (if i in consumer_good then consumption[i] + community_use[i] else 0)
            + (if i == "nonfood" then investment_goods / price[i] else 0)

    # Dollar trade shows the planned balance
    check trade_balances: dollar_exports ~= dollar_imports + dollar_balance_goal

    # A budget deficit is covered by the population's saving and by foreign credit, and nothing else
    check budget_closes:
        budget_revenue + saving
        ~= budget_outlay + dollar_rate * dollar_balance + rouble_rate * rouble_balance
}
