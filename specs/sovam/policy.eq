# National accounts and investment. Equation numbers are those of Iakimets and Kiselev (1985),
# "First Version of the SOVAM", section 4.4. bn_rub is a billion roubles of 1980.

set sector = {"agriculture", "non_agriculture"}

param domestic_price[commodity] : bn_rub/kt >= 0
param base_farm_income : bn_rub > 0
param base_other_income : bn_rub > 0
param base_capital[sector] : bn_rub > 0
param depreciation[sector] >= 0, <= 1
param investment_rate >= 0, <= 1           # Share of last year's income that is invested (κ)
param investment_share[sector] >= 0, <= 1  # How investment is divided
param capital_elasticity >= 0, <= 1
param productivity_growth                  # Yearly, outside agriculture
# The growth outside agriculture that policy insists on (λ)
param least_growth = 0
param rouble_rate : bn_rub/musd > 0

param farm_income_floor : bn_rub = 42     # Intercept of the paper's regression (39)
param farm_income_share = 0.22            # Slope of that regression

module accounts {
    # Gross farm output (G)
    let gross_output : bn_rub = sum(domestic_price[i] * output[i] for i in commodity)

    # Income by sector (40, 35); labour grows with the population
    let income[sector] : bn_rub
    let income["agriculture"] = farm_income_floor + farm_income_share * gross_output
    let income["non_agriculture"] =
        base_other_income * (1 + productivity_growth)^(t - base_year)
        * (capital["non_agriculture"] / base_capital["non_agriculture"])^capital_elasticity
        * (population / population(base_year))^(1 - capital_elasticity)
    init income[s in sector] = if s == "agriculture" then base_farm_income else base_other_income

    let national_income : bn_rub = sum(income[s] for s in sector)  # Both sectors together (37)

    # Hard currency that farm imports did not use up
    let savings : bn_rub = rouble_rate * max(currency - import_bill, 0)
    init savings = 0

    # Investment (38, 32); savings are divided between it and consumption as income is
    let total_investment : bn_rub = investment_rate * (national_income(t - 1) + savings(t - 1))
    let investment[s in sector] : bn_rub = investment_share[s] * total_investment
    init investment[s in sector] =
        investment_share[s] * investment_rate * (base_farm_income + base_other_income)

    let consumption_fund : bn_rub = national_income - total_investment  # Income not invested

    # Capital at the start of the year (33)
    let capital[s in sector] : bn_rub =
        (1 - depreciation[s]) * capital[s](t - 1) + investment[s](t - 1)
    init capital[s in sector] = base_capital[s]

    # All income must be consumed or invested: the investment shares must add up to 1
    check income_spent: consumption_fund + sum(investment[s] for s in sector) ~= national_income

    # Income outside agriculture grows more slowly than policy allows (36)
    expect growth:
        income["non_agriculture"] >= (1 + least_growth) * income["non_agriculture"](t - 1)
}
