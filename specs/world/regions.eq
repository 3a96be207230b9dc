# The other big traders and the rest of the world. At normal prices, supply and use follow their
# trends of 1961-80. Farmers answer the prices that they expected; users and stockholders answer
# this year's. Exports of non-agriculture pay for the difference.

set region

param base_normal_price[farm_good] : musd/lot > 0  # The trend's value in 1980
param price_trend[farm_good] > -1                  # Yearly growth of the normal price
param transmission[region] >= 0, <= 1              # Elasticity of home prices to world prices

param base_supply[region, farm_good] : lot >= 0  # The trend's value in 1980
param supply_step[region, farm_good] : lot       # Its yearly rise
param weather[region, grain](t) >= 0             # Yield as a multiple of the normal one
param learning >= 0, <= 1                        # Weight of the latest price in what farmers expect

param base_use[region, farm_good] : lot >= 0  # The trend's value in 1980
param use_step[region, farm_good] : lot       # Its yearly rise

param base_stock[region, grain] : lot >= 0  # Held at the end of 1980, and wanted at normal prices
param stock_elasticity <= 0

# Of the first commodity's supply to the second one's expected price
param supply_elasticity[farm_good, farm_good] default 0
# Of the first commodity's use to the second one's price
param use_elasticity[farm_good, farm_good] default 0

# Share of Hungary's loan that a region lends
param lending_share[r in region] >= 0 = if r == "western_europe" then 1 else 0

let years = t - 1980                      # Years since the base year

# A straight line that stops at zero
function trend(base, step, span) = max(base + step * span, 0)

module farming {
    # The world price that farmers expect, as a multiple of the normal one
    state outlook[g in farm_good] = base_price[g] / base_normal_price[g]
    next outlook[g in farm_good] = outlook[g] + learning * (dearness[g] - outlook[g])

    let planned_supply[r in region, g in farm_good] : lot =
        trend(base_supply[r, g], supply_step[r, g], years)
        * prod(outlook[h]^(transmission[r] * supply_elasticity[g, h]) for h in farm_good)

    let supply[r in region, g in farm_good] : lot =
        planned_supply[r, g] * (if g in grain then weather[r, g] else 1)
}

module buying {
    let normal_price[g in farm_good] : musd/lot = base_normal_price[g] * (1 + price_trend[g])^years

    # The world price as a multiple of the normal one
    let dearness[g in farm_good] = price[g] / normal_price[g]

    # Food, feed, seed and losses
    let usage[r in region, g in farm_good] : lot =
        trend(base_use[r, g], use_step[r, g], years)
        * prod(dearness[h]^(transmission[r] * use_elasticity[g, h]) for h in farm_good)

    state stock[r in region, g in grain] : lot = base_stock[r, g]  # Opening stock
    let closing_stock[r in region, g in grain] : lot =
        base_stock[r, g] * dearness[g]^(transmission[r] * stock_elasticity)
    next stock[r in region, g in grain] = closing_stock[r, g]
}

module regional_trade {
    let net_imports[r in region, g in farm_good] =
        usage[r, g] - supply[r, g] + (if g in grain then closing_stock[r, g] - stock[r, g] else 0)

    # What a region spends abroad on farm goods and loans
    let outlay[r in region] : musd =
        sum(price[g] * net_imports[r, g] for g in farm_good) + lending_share[r] * hungarian_loan

    let net_imports[r in region, "non_agriculture"] = -outlay[r] / price["non_agriculture"]
}
