# Wheat and feed grain sell at what they cost to import, or for more when the quota binds.

param inland_cost : won/kg >= 0           # From the port to the user

check demand_slopes_down[g in under_quota]: elasticity[g, g] < 0

function landed(usd_a_t) = usd_a_t * exchange_rate / kg_per_t

module quotas {
    # Price in 1972, before duty
    let base_quota_price[g in under_quota] : won/kg =
        landed(world_quote[g, first(year)] + freight) + inland_cost

    # National use at that price
    let base_use[g in under_quota] : kt/yr =
        in_kt((rural_people + urban_people) * diet[g]) * income^income_elasticity[g]
        * prod(price_ratio[i]^elasticity[g, i] for i in staple)
    let home_supply[g in under_quota] : kt/yr = harvest[g] / one_year

    let import_parity[g in under_quota] : won/kg =
        landed(world_price[g]) * (1 + tariff[g]) + inland_cost

    # The price at which the home crop and the whole quota are just taken up
    let scarcity_price[g in under_quota] : won/kg =
        base_quota_price[g] * ((home_supply[g] + quota[g]) / base_use[g])^(1 / elasticity[g, g])

    let quota_price[g in under_quota] : won/kg = max(import_parity[g], scarcity_price[g])
    let quota_use[g in under_quota] : kt/yr = base_use[g] * price_ratio[g]^elasticity[g, g]
    let private_imports[g in under_quota] : kt/yr = max(quota_use[g] - home_supply[g], 0)

    # Duty, which goes to the grain account (OGREV)
    let tariff_revenue : bn_won/yr = sum(
        tariff[g] * in_won(dollar_value(private_imports[g], world_price[g])) for g in under_quota
    )

    check within_quota[g in under_quota]: private_imports[g] <= quota[g]
}
