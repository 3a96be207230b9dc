# Prices follow excess demand, and the short side of the market sets what changes hands.

# Yearly % change of price for each 1% of excess demand (C)
param price_speed : 1/yr >= 0

state price[i in staple] : won/kg = base_price[i] * (1 + usual_swing(i, t))  # Market price (P)
state recent_price[i in staple] : won/kg = base_price[i]  # Price smoothed over a year

module market {
    # Demand that finds no seller, as a share of usual demand (26)
    let excess_demand[i in staple] : 1 =
        (trader_demand[i] - farm_supply[i] - government_sales[i]) / usual_demand[i]
    d/dt price[i in staple] = price_speed * price[i] * excess_demand[i]
    d/dt recent_price[i in staple] = (price[i] - recent_price[i]) / one_year

    # Bought by traders (TRANS, 27)
    let transactions[i in staple] : kt/yr =
        min(trader_demand[i], farm_supply[i] + government_sales[i])

    # The government is served first; the regions share what is left in proportion to their offers
    let farm_sales[r in region, i in staple] : kt/yr =
        if farm_supply[i] > 0
        then (transactions[i] - government_sales[i]) * offers[r, i] / farm_supply[i]
        else 0

    # A price at or below zero means that the step is too long for these gains
    check price_positive[i in staple]: price[i] > 0
}
