# Wholesalers and retailers, as one: they supply the towns, and store grain if they expect a profit.

param working_cover : yr > 0              # Stock needed to keep grain moving, as time of sales
param trader_room[staple] : kt >= 0       # Private space for grain held for profit
param trader_interest : 1/yr >= 0         # Real cost of traders' credit
param horizon : yr > 0, <= 1              # How far traders look ahead; a whole number of steps
# Expected return at which traders fill three quarters of their room
param caution : 1/yr > 0
param restocking_time : yr > 0            # Time taken to bring stocks to the level wanted
# Weight of the latest year in traders' memory of a season's price
param learning : 1 >= 0, <= 1

state trader_stock[i in staple] : kt = wanted_stock[i]  # Grain in private trade

module storage {
    # The price that past years have taught traders to expect at this time of year
    let remembered[i in staple] : won/kg =
        learning * price[i] + (1 - learning) * remembered[i](t - one_year)
    init remembered[i in staple] = base_price[i] * (1 + usual_swing(i, t))

    # Yearly return on holding grain, after interest, spoilage and storage
    let expected_return[i in staple] : 1/yr =
        (remembered[i](t - (one_year - horizon)) / price[i] - 1) / horizon - trader_interest
        - storage_loss - holding_rate / price[i]

    let wanted_stock[i in staple] : kt =
        working_cover * usual_demand[i] + trader_room[i] / (1 + 3^(-expected_return[i] / caution))

    # For the towns and for storage (PDEM)
    let trader_demand[i in staple] : kt/yr =
        max(urban_demand[i] + (wanted_stock[i] - trader_stock[i]) / restocking_time, 0)

    # The towns go short only when traders can neither buy the grain nor spare it from stock
    let urban_use[i in staple] : kt/yr =
        min(urban_demand[i], transactions[i] + trader_stock[i] / max(working_cover, 2 * dt))

    d/dt trader_stock[i in staple] = transactions[i] - urban_use[i] - storage_loss * trader_stock[i]
}
