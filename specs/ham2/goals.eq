# GM-P-1: the major goals of the year, from the long-range plan and last year's results.

param growth_goal = 0.03                  # Of the net national product [e]
param food_growth_goal = 0.02             # Of the gross output of food and agriculture [b]
param consumption_growth_goal = 0.01      # The least growth of total consumption [i]
param food_export_growth_goal = 0.02      # Of the trade surplus of food and agriculture
param deficit_cut >= 0, <= 1 = 0.25       # Yearly cut of the dollar deficit [c]
param direct_share >= 0, <= 1 = 0.12      # Of investment in food, made by the government itself [h]

module goals {
    # Planned net national product [PNNP]
    let planned_net_product : mft = (1 + growth_goal) * net_product(t - 1)

    # Gross output that the plan should reach [DGNPA]
    let food_output_goal : mft =
        (1 + food_growth_goal) * sum(price[i] * output[i](t - 1) for i in food)

    # Trade surplus that the plan should reach [DPBA]
    let food_trade_goal : musd = (1 + food_export_growth_goal) * food_trade_balance(t - 1)

    # The balance that dollar trade must show [KA]
    let dollar_balance_goal : musd = (1 - deficit_cut) * dollar_balance_goal(t - 1)
    init dollar_balance_goal =
        sum(base_world_price[i] * (base_net_exports[i] - base_contract[i]) for i in traded)

    # Net exports at producer prices [PYO]
    let planned_trade_balance : mft =
        trade_balance(t - 1) + dollar_rate * (dollar_balance_goal - dollar_balance_goal(t - 1))

    # What there will be to consume and invest
    let distributable : mft =
        planned_net_product + total_depreciation(t - 1) - planned_trade_balance
        - stock_building(t - 1)

    # The least total consumption [PCTOT]
    let least_consumption : mft = (1 + consumption_growth_goal) * total_consumption(t - 1)

    # The share of consumption, raised if it would not give the least growth [f]
    let planned_consumption_share = max(consumption_share, least_consumption / distributable)
    # Planned total consumption [PCF]
    let consumption_fund : mft = planned_consumption_share * distributable

    # Planned fixed investment [PAF]
    let planned_investment : mft = distributable - consumption_fund
    # Its part in food and agriculture [PAFA]
    let planned_food_investment : mft = food_investment_share * planned_investment
    # Its part in the rest of the economy [PAFN]
    let planned_rest_investment : mft = planned_investment - planned_food_investment
    # Planned investment of the government in food [PDGINA]
    let planned_direct_investment : mft = direct_share * planned_food_investment
    # Planned investment of farms and food firms [PGINS]
    let planned_firm_investment : mft = planned_food_investment - planned_direct_investment
}
