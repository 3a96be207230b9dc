# Nine prices clear the nine farm markets. Nothing is solved for the tenth market: it clears only
# if every trader keeps its budget and no value is lost between the models.

set trader = {"ussr", "hungary"} | region

# Negative for exports; each trader's own file defines its part
let net_imports[trader, traded] : lot

module market {
    var price[g in traded] : musd/lot > 0, start base_price[g]  # World price
    init price[g in traded] = base_price[g]

    let price_index[g in traded] = price[g] / base_price[g]  # As a multiple of 1980

    let excess_demand[g in traded] : lot = sum(net_imports[c, g] for c in trader)

    clear[g in farm_good]: excess_demand[g] == 0
    numeraire: price["non_agriculture"] == 1

    # Net imports of the traders that buy
    let volume[g in traded] : lot = sum(max(net_imports[c, g], 0) for c in trader)

    # Walras's law: the world's excess demand must be worth nothing
    check walras:
        abs(sum(price[g] * excess_demand[g] for g in traded))
        <= 1e-10 * sum(price[g] * volume[g] for g in traded)

    # Every market must clear, the numeraire's too
    check cleared[g in traded]: abs(excess_demand[g]) <= 1e-8 * volume[g]
}
