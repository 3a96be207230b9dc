# What the towns want to eat, given their numbers, their income, the season and all food prices.

# Use in 1972: staples by townspeople, the rest by everyone
param diet[grain] : kg/person/yr > 0
param income_elasticity[grain] : 1
param elasticity[grain, grain] : 1 default 0  # Response of the first's use to the second's price
param appetite[staple, month] : 1 > 0         # Seasonal factor on urban demand, mean 1

module demand {
    # Urban use over a year at the prices of 1972 (DEMUA, APDEM)
    let usual_demand[i in staple] : kt/yr =
        in_kt(urban_people * diet[i]) * income^income_elasticity[i]

    let urban_demand[i in staple] : kt/yr =
        usual_demand[i] * lookup(appetite[i], 12 * season / one_year)
        * prod(price_ratio[g]^elasticity[i, g] for g in grain)

    let price_ratio[grain] : 1            # Price over that of 1972
    let price_ratio[i in staple] = price[i] / base_price[i]
    let price_ratio[g in under_quota] = quota_price[g] / base_quota_price[g]
}
