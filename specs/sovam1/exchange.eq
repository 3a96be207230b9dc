# The world market: imports as near to the request as the currency allows at this year's prices
# (section 4.3).

module exchange {
    # Negative for exports. The lower bound keeps a basket that nobody asked for out of trade.
    var net_imports[g in farm_traded] : lot >= request[g] - abs(request[g])

    # With these weights all requests are cut in the same proportion (μ)
    let reluctance[g in farm_traded] = world_price[g] / max(abs(request[g]), 1)

    # Weighted distance from the request (30)
    minimize disappointment:
        sum(reluctance[g] * (net_imports[g] - request[g])^2 for g in farm_traded)

    # Imports must be paid for (31)
    hard_currency: sum(world_price[g] * net_imports[g] for g in farm_traded) <= currency
}

module livestock {
    # Feed that the exchange did not bring is missing from this year's output
    let livestock[j in product] : kt = (1 - feed_gap) * planned_livestock[j]

    # Consumers get their targets, less what the herds lost; balances.eq takes off the import cuts
    let extra_consumption[commodity] : kt
    let extra_consumption[i in crop] = shortfall[i]
    let extra_consumption[j in product] = shortfall[j] - feed_gap * usable[j] * planned_livestock[j]
}
