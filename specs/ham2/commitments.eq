# CT-1: the incomes and outlays that production has settled, and that trade cannot change.

param base_workers[sector] : kworker > 0
param base_wage[sector] : mft/kworker > 0
param bonus_share[sector] >= 0, <= 1       # Of net income [v]
param wage_tax_rate >= 0 = 0.17            # Paid by employers [twa]
param personal_tax_rate >= 0, < 1 = 0.05   # On wages and bonuses [tin,po]
param household_tax_rate >= 0, < 1 = 0.05  # On income from household plots [tin,h]
param saving_rate >= 0, < 1 = 0.04         # Of wages and bonuses [aspi]
param base_benefits : mft >= 0             # Pensions and allowances
param benefit_growth = 0.025               # Yearly [es]

module commitments {
    # Each producing sector's own file gives its part of the next four.

    let workers[sector] : kworker
    let sales[sector] : mft
    let materials[sector] : mft
    let unit_cost[food] : mft/kt
    init workers[s in sector] = base_workers[s]
    init unit_cost[i in food] = base_price[i]

    let wage[s in sector] : mft/kworker = (1 + wage_growth) * wage[s](t - 1)  # Yearly wage [w]
    init wage[s in sector] = base_wage[s]

    let wages[s in sector] : mft = wage[s] * workers[s]  # Wages paid [WES, WEP, WEN]
    let wage_bill : mft = sum(wages[s] for s in sector)
    init wage_bill = sum(base_wage[s] * base_workers[s] for s in sector)

    let depreciation[sector] : mft        # Depreciation charged [DES, DEP, DEN]
    let depreciation[s in food_sector] = sum(depreciation_rate[f] * capital[f] for (s, f) in owns)
    let depreciation["rest"] = rest_depreciation_rate * rest_capital
    let total_depreciation : mft = sum(depreciation[s] for s in sector)  # Of all sectors [DESPN]
    init total_depreciation = base_depreciation

    let expenses[s in sector] : mft =
        materials[s]
        + (1 + wage_tax_rate) * wages[s]
        + depreciation[s]
        + (if s == "farms" then land_tax else 0)

    # Profit before tax [INCS, INCP, INCN]
    let net_income[s in sector] : mft = max(sales[s] - expenses[s], 0)
    # Met by the budget [DEF]
    let losses : mft = sum(max(expenses[s] - sales[s], 0) for s in sector)

    # Firms' own investment funds [IFES, IFEP, IFEAN]
    let own_fund[s in sector] : mft =
        (1 - income_tax_rate[s] - bonus_share[s]) * net_income[s]
        + (1 - centralised_share[s]) * depreciation[s]
        + (if s in food_sector then carry_share * idle_fund[s] else 0)

    # Wages and bonuses [INCPO]
    let earnings : mft = wage_bill + sum(bonus_share[s] * net_income[s] for s in sector)
    let benefits : mft = (1 + benefit_growth) * benefits(t - 1)  # Pensions and allowances [GSP]
    init benefits = base_benefits
    let personal_tax : mft = personal_tax_rate * earnings + household_tax_rate * household_income
    let disposable_income : mft = earnings + household_income + benefits - personal_tax

    # What the population sets out to spend [TPE]
    let spending : mft = disposable_income - saving_rate * earnings
    init spending = base_spending

    # All taxes [GT]
    let taxes : mft =
        sum(income_tax_rate[s] * net_income[s] for s in sector) + wage_tax_rate * wage_bill
        + land_tax + personal_tax
    # Depreciation paid into the budget [GD]
    let centralised_depreciation : mft = sum(centralised_share[s] * depreciation[s] for s in sector)

    let output[i in commodity] : kt =
        if i == "nonfood" then rest_output
        else farm_output[i] + household_output[i] + processing_output[i]
    init output[i in commodity] = base_output[i]

    let intermediate_use[i in commodity] : kt =
        farm_use[i] + household_use[i] + processing_use[i] + industrial_use[i]

    # Gross output of food and agriculture [GNPA]
    let food_gross_product : mft = sum(price[i] * output[i] for i in food)
    # Gross output of the economy [GNP]
    let gross_product : mft = food_gross_product + sales["rest"]

    # Net national product [NNP]
    let net_product : mft =
        gross_product - sum(price[i] * intermediate_use[i] for i in commodity) - total_depreciation
    init net_product =
        sum(base_price[i] * (base_output[i] - base_intermediate_use[i]) for i in commodity)
        - base_depreciation

    # Taxes and bonuses leave firms no less than nothing
    check own_funds_exist[s in sector]: own_fund[s] >= 0
}
