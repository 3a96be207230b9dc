# GM-P-2: wages and community consumption are fitted to the consumption fund, and the demand
# that will follow is forecast.

param base_community_use[consumer_good] : kt >= 0  # Hospitals, schools and administration
param base_income_growth = 0.02           # Of wages and of community consumption in 1980
param income_tolerance >= 0 = 0.005       # Gap between fund and incomes that is let pass [ε1]
param wage_step >= 0 = 0.005              # Yearly change in the growth of wages [β3]
param community_step >= 0 = 0.005         # Yearly change in that of community consumption [β4]
param least_income_growth = 0             # Of wages and community consumption [ok', ek']
param most_income_growth = 0.045          # Of wages and community consumption [ok", ek"]

# Last year's spending, and the part of this year's rises that will be spent [PTPE]
function expected_spending(spent, wages, rise, spent_share, new_benefits) =
    spent + spent_share * rise * wages + new_benefits

module consumption_plan {
    let last_wage_bill : mft = wage_bill(t - 1)
    let new_benefits : mft = benefits - benefits(t - 1)
    let spent_share = 1 - personal_tax_rate - saving_rate

    # Consumer prices over producer prices, for last year's purchases [pci]
    let retail_markup =
        sum(consumer_price[i] * consumption[i](t - 1) for i in consumer_good)
        / sum(price[i] * consumption[i](t - 1) for i in consumer_good)

    let self_consumption_value : mft = sum(price[i] * self_consumption[i](t - 1) for i in commodity)

    # Claims on the fund if wages and community consumption grow as they did last year
    let claims : mft =
        expected_spending(
            spending(t - 1), last_wage_bill, wage_growth(t - 1), spent_share, new_benefits
        ) / retail_markup
        + (1 + community_growth(t - 1))
            * sum(price[i] * planned_community_use[i](t - 1) for i in consumer_good)
        + self_consumption_value

    let income_move =
        if consumption_fund > (1 + income_tolerance) * claims then 1
        else if consumption_fund < (1 - income_tolerance) * claims then -1
        else 0

    # Growth of wages [o]
    let wage_growth =
        clip(wage_growth(t - 1) + wage_step * income_move, least_income_growth, most_income_growth)
    init wage_growth = base_income_growth

    # Growth of community consumption [ep]
    let community_growth = clip(
        community_growth(t - 1) + community_step * income_move, least_income_growth,
        most_income_growth
    )
    init community_growth = base_income_growth

    # Planned community consumption [PTCG]
    let planned_community_use[i in consumer_good] : kt =
        (1 + community_growth) * planned_community_use[i](t - 1)
    init planned_community_use[i in consumer_good] = base_community_use[i]

    # Planned spending of the population [PTPE]
    let planned_spending : mft =
        expected_spending(spending(t - 1), last_wage_bill, wage_growth, spent_share, new_benefits)

    let planned_weight[i in consumer_good] = leser(
        base_budget_share[i],
        relative_price[i],
        planned_spending / population / base_spending_per_head,
        demand_exponent[i]
    )
    let expected_demand[i in consumer_good] : kt =
        planned_weight[i] / sum(planned_weight[j] for j in consumer_good) * planned_spending
        / consumer_price[i]

    let overdraft : mft = max(
        sum(price[i] * (expected_demand[i] + planned_community_use[i]) for i in consumer_good)
            + self_consumption_value - consumption_fund,
        0
    )

    # What the fund cannot cover is taken from the non-food good [PTC]
    let planned_consumption[i in consumer_good] : kt =
        expected_demand[i] - (if i == "nonfood" then overdraft / price[i] else 0)

    # Private and community consumption together
    let planned_final_use[commodity] : kt default 0
    let planned_final_use[i in consumer_good] = planned_consumption[i] + planned_community_use[i]
}
