# The world market: industrial exports pay for farm imports, and when they fall short at this
# year's prices every purchase is cut, and every sale raised, in the same proportion (section 5).

module exchange {
    let expected_bill : musd = sum(world_price[g](t - 1) * request[g] for g in farm_traded)

    # Net imports wanted, with the exports that are to pay for them
    let desired[traded] : lot
    let desired[g in farm_traded] = request[g]
    let desired["non_agriculture"] =
        -min(currency, expected_bill) / world_price["non_agriculture"](t - 1)

    let deficit : musd = sum(world_price[g] * desired[g] for g in traded)
    let volume : musd = sum(world_price[g] * abs(desired[g]) for g in traded)

    # Share by which purchases are cut; negative if there is money to spare
    let squeeze = if volume > 0 then deficit / volume else 0

    # The balanced trade nearest to the desired one; negative for exports
    let net_imports[g in traded] : lot = desired[g] - squeeze * abs(desired[g])

    # Exports must pay for imports
    check trade_balance:
        import_bill ~= -world_price["non_agriculture"] * net_imports["non_agriculture"]
}
