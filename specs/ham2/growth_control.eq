# GM-A-1: when growth leaves its desired band, the government moves its instruments one step.

param least_growth = 0.02                 # Desired band for the whole economy [ak']
param most_growth = 0.035                 # Top of that band [ak"]
param least_food_growth = 0.01            # Desired band for food and agriculture [bk']
param most_food_growth = 0.03             # Top of that band [bk"]
param least_rest_growth = 0.02
param most_rest_growth = 0.035
param investment_tolerance >= 0 = 0.01    # Investment within this of its target has only met it

param consumption_share_step >= 0 = 0.005   # Yearly change [β1]
param food_share_step >= 0 = 0.005          # Yearly change [β2]
param tax_step[sector] >= 0 = 0.02          # Yearly change [β6, β7, β8]
param centralised_step[sector] >= 0 = 0.03  # Yearly change [β9, β10, β11]

param least_consumption_share = 0.6
param most_consumption_share = 0.85
param least_food_share = 0.08
param most_food_share = 0.25
param most_tax_rate = 0.75

param base_food_share > 0, < 1
param base_tax_rate[sector] >= 0, <= 1
param base_centralised_share[sector] >= 0, <= 1

# Share of consumption in what there is to consume and invest [f]
state consumption_share = base_consumption_value / (base_consumption_value + base_investment)
state food_investment_share = base_food_share          # Share of food in planned investment [g]
state income_tax_rate[s in sector] = base_tax_rate[s]  # Tax on profit [tin]
# Depreciation paid to the budget [dc]
state centralised_share[s in sector] = base_centralised_share[s]

module growth_control {
    let food_fast = food_growth > most_food_growth
    let food_slow = food_growth < least_food_growth
    let rest_fast = rest_growth > most_rest_growth
    let rest_slow = rest_growth < least_rest_growth
    let too_fast = growth > most_growth
    let too_slow = growth < least_growth

    # The paper's case of revision; 0 when nothing is revised
    let case =
        if too_fast and rest_fast and food_fast then 3
        else if too_fast and rest_fast then 1
        else if too_fast and food_fast then 2
        else if too_slow and rest_slow and food_slow then 6
        else if too_slow and rest_slow then 4
        else if too_slow and food_slow then 5
        else 0

    # The sectors whose growth is at fault
    let rest_at_fault = case in {1, 3, 4, 6}
    let food_at_fault = case in {2, 3, 5, 6}

    let rest_overshot = rest_investment > (1 + investment_tolerance) * planned_rest_investment
    let food_overshot = food_investment > (1 + investment_tolerance) * planned_food_investment

    # Sub-case a: investment overshot its target in each sector at fault. Otherwise it is b.
    let overshot = (rest_overshot or not rest_at_fault) and (food_overshot or not food_at_fault)

    # Each move is 1 for a step up, -1 for a step down, or 0
    let consumption_move =
        if case in {1, 2, 3} and not overshot then 1
        else if case in {4, 5} and overshot or case == 6 then -1
        else 0

    let food_share_move =
        if case == 1 and food_slow or case == 5 then 1
        else if case == 2 and rest_slow or case == 4 then -1
        else 0

    let levy_move[s in sector] =
        if not (if s == "rest" then rest_at_fault else food_at_fault) then 0
        else if case in {1, 2, 3} and overshot then 1
        else if case in {4, 5, 6} and not overshot then -1
        else 0

    next consumption_share = clip(
        planned_consumption_share + consumption_share_step * consumption_move,
        least_consumption_share, most_consumption_share
    )
    next food_investment_share = clip(
        food_investment_share + food_share_step * food_share_move, least_food_share, most_food_share
    )
    next income_tax_rate[s in sector] =
        clip(income_tax_rate[s] + tax_step[s] * levy_move[s], 0, most_tax_rate)
    next centralised_share[s in sector] =
        clip(centralised_share[s] + centralised_step[s] * levy_move[s], 0, 1)
}
