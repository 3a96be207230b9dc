# The government sells when a price is above its target and buys when it is below, if it can.

param opening_stock[staple] : kt >= 0

state stock[i in staple] : kt = opening_stock[i]  # Government stock (GINV)

module operations {
    # The price sought, with part of the usual seasonal swing left in (PD)
    let target_price[i in staple] : won/kg =
        target_level[i] * (1 + swing_allowed[i] * usual_swing(i, t))
    let price_gap[i in staple] : won/kg = price[i] - target_price[i]
    init price_gap[i in staple] = 0

    # Urban demand that comes from moving the other staple's target away from its price of 1972
    let spillover[i in staple] : kt/yr =
        urban_demand[i]
        * (1 - prod((base_price[j] / target_level[j])^elasticity[i, j] for j in staple if j != i))

    # What it would sell if nothing held it back; below zero, what it would buy (A, 3)
    let wish[i in staple] : kt/yr =
        usual_demand[i] / target_price[i]
            * (G3 * price_gap[i] + G4 * trend(price_gap[i], price_gap[i](t - dt)))
        + decoupling * spillover[i]

    # Table I: selling takes stock, and buying takes both space and money
    let allowed[i in staple] : kt/yr =
        if wish[i] >= 0 and stock[i] > 0 then wish[i]
        else if wish[i] < 0 and spare_room > 0 and cash > 0 then wish[i]
        else 0

    # Share of the purchases allowed for which there is room within this step
    let share_housed : 1 =
        if intake * dt > max(spare_room, 0) then spare_room / (intake * dt) else 1
    let intake : kt/yr = sum(max(-allowed[i], 0) for i in staple)

    # Sales made, or purchases if below zero (GSLS)
    let government_sales[i in staple] : kt/yr =
        if allowed[i] >= 0 then min(allowed[i], stock[i] / dt - spoiled[i], trader_demand[i])
        else max(allowed[i] * share_housed, -farm_supply[i])

    let spoiled[i in staple] : kt/yr = storage_loss * stock[i]  # Storage losses (GSLOSS, 2)

    d/dt stock[i in staple] = arrivals[i] - government_sales[i] - spoiled[i]  # (1)
}
