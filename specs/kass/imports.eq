# Orders abroad refill the reserve, and take months to arrive.

param import_time : yr > 0                  # Mean time from order to warehouse (DELIMP)
param import_stages : 1 >= 1                # The more stages, the less that time varies (KIMP)
param opening_imports[staple] : kt/yr >= 0  # Rate of arrivals when the run opens

module imports {
    # What the reserve lacks, counting grain on its way (7)
    let shortfall[i in staple] : kt = reserve_target[i] - stock[i] - in_transit(arrivals[i])
    init shortfall[i in staple] = 0

    # Import orders; there are no exports (RIMPI, 4 and 5)
    let orders[i in staple] : kt/yr =
        clip(G1 * shortfall[i] + G2 * trend(shortfall[i], shortfall[i](t - dt)), 0, import_limit[i])

    # Imports reaching the warehouses (GIMP, 6)
    let arrivals[i in staple] : kt/yr = delay(orders[i], import_time, import_stages)
    init arrivals[i in staple] = opening_imports[i]

    let import_bill[i in staple] : m_usd/yr = dollar_value(arrivals[i], world_price[i])
    # Dollars paid now (FOREXC, 14)
    let paid_in_cash[i in staple] : m_usd/yr = cash_share[i] * import_bill[i]
}
