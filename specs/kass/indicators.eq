# The thirteen indicators (g-s). A yearly one starts afresh after each 1 January, so on that day it
# holds the whole of the year just ended.

# Farm costs as a share of the recorded crop at the prices of 1972
param cost_share : 1 >= 0, <= 1
param other_farm_income : bn_won/yr        # From everything but rice and barley
param urban_spending : won/person/yr > 0   # On all goods in 1972
param energy_content[food] : kcal/kg >= 0
param protein_content[food] : g/kg >= 0
param other_energy : kcal/person/day >= 0  # From foods other than grain
param other_protein : g/person/day >= 0    # From foods other than grain

function yearly_total(so_far, rate) = (if new_year then 0 else so_far) + rate * dt
function yearly_mean(so_far, now) = so_far + (now - so_far) * dt / (season + dt)

module prices {
    let grain_price[grain] : won/kg
    let grain_price[i in staple] = price[i]
    let grain_price[g in under_quota] = quota_price[g]

    state mean_price[g in grain] : won/kg = grain_price[g]  # g. Mean price
    next mean_price[g in grain] = yearly_mean(mean_price[g], grain_price[g])

    state highest[i in staple] : won/kg = price[i]
    next highest[i in staple] = if new_year then price[i] else max(highest[i], price[i])
    state lowest[i in staple] : won/kg = price[i]
    next lowest[i in staple] = if new_year then price[i] else min(lowest[i], price[i])

    # h. Highest price less lowest, over the mean
    let price_swing[i in staple] : percent = hundred * (highest[i] - lowest[i]) / mean_price[i]
    let hundred : percent = 100

    state squared_gaps : yr = 0
    d/dt squared_gaps = mean((price[i] / recent_price[i] - 1)^2 for i in staple)

    # h. Root mean square gap of prices from their recent mean, since 1972
    let unsteadiness : percent =
        if first_step then 0 else hundred * sqrt(squared_gaps / (t - first(year) * one_year))
}

module households {
    # Grain sold or eaten at home, at the market price, less costs, with all other farm income
    let farm_earnings : bn_won/yr =
        sum(won_value(farm_sales[r, i] + farm_use[r, i], price[i]) for r in region for i in staple)
        - cost_share * sum(won_value(crop[i, this_year], base_price[i]) for i in staple) / one_year
        + other_farm_income

    state farm_income : bn_won = 0        # i. Farm income
    next farm_income = yearly_total(farm_income, farm_earnings)

    state income_per_head : won/person = 0  # j. Farm income a head
    next income_per_head = yearly_total(income_per_head, farm_earnings * won_per_bn / rural_people)

    # What a townsperson's grain of 1972 cost then, and costs now
    let basket_then : won/person/yr = sum(diet[f] * grain_price[f] / price_ratio[f] for f in food)
    let basket_now : won/person/yr = sum(diet[f] * grain_price[f] for f in food)

    state grain_index : percent = 100     # k. Urban prices of food grain
    next grain_index = yearly_mean(grain_index, hundred * basket_now / basket_then)

    state consumer_index : percent = 100  # k. Urban prices of all goods
    next consumer_index =
        yearly_mean(consumer_index, hundred * (1 + (basket_now - basket_then) / urban_spending))

    let ration[food] : kg/person/day      # What a townsperson eats
    let ration[i in staple] = in_kg(urban_use[i]) / urban_people / days_per_year
    let ration[f in food - staple] =
        in_kg(quota_use[f]) / (rural_people + urban_people) / days_per_year
    let energy_now : kcal/person/day =
        other_energy + sum(energy_content[f] * ration[f] for f in food)
    let protein_now : g/person/day =
        other_protein + sum(protein_content[f] * ration[f] for f in food)

    state calories : kcal/person/day = energy_now  # l. Urban food energy
    next calories = yearly_mean(calories, energy_now)

    state protein : g/person/day = protein_now  # l. Urban protein
    next protein = yearly_mean(protein, protein_now)
}

module government {
    state imported[grain] : kt = 0        # Imports
    next imported[i in staple] = yearly_total(imported[i], arrivals[i])
    next imported[g in under_quota] = yearly_total(imported[g], private_imports[g])

    # Dollars leaving the country: cash imports of all four grains, and payments on loans
    let dollars_spent : m_usd/yr =
        sum(paid_in_cash[i] + debt_service[i] for i in staple)
        + sum(dollar_value(private_imports[g], world_price[g]) for g in under_quota)

    state exchange_deficit : m_usd = 0    # m. Foreign exchange spent on grain
    next exchange_deficit = yearly_total(exchange_deficit, dollars_spent)

    state total_deficit : m_usd = 0       # n. Foreign exchange spent since 1972
    d/dt total_deficit = dollars_spent

    # o. Face value of loans in grace or being repaid
    let loans_outstanding[i in staple] : m_usd = in_transit(maturing[i]) + in_transit(retired[i])

    state loan_payments : m_usd = 0       # p. Principal and interest paid
    next loan_payments = yearly_total(loan_payments, sum(debt_service[i] for i in staple))

    state operating_cost : bn_won = 0     # q. Handling, storage and overheads
    next operating_cost = yearly_total(operating_cost, running_costs)

    state net_revenue : bn_won = 0        # r. Net revenue, before bank transfers
    next net_revenue = yearly_total(net_revenue, earnings)
}
