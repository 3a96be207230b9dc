# Nothing appears or vanishes. Each ledger counts only what crosses the border of a system, and must
# agree with the stocks inside it, which the other modules move one by one.

state grain_ledger[i in staple] : kt = grain_held[i]
state money_ledger : bn_won = cash
state loan_ledger[staple] : m_usd = 0

module balances {
    # Drying, on farms, in trade, in government stores and at sea
    let grain_held[i in staple] : kt =
        grain_stored[i] + in_transit(arrivals[i]) + sum(in_transit(dried[r, i]) for r in region)
    let grain_stored[i in staple] : kt =
        sum(farm_stock[r, i] for r in region) + trader_stock[i] + stock[i]

    d/dt grain_ledger[i in staple] =
        sum(reaped[r, i] - farm_use[r, i] for r in region)
        + orders[i]
        - urban_use[i]
        - storage_loss * grain_stored[i]

    # All grain reaped or ordered has been eaten, has spoiled or is still held
    check grain_conserved[i in staple]: grain_held[i] ~= grain_ledger[i]

    d/dt money_ledger =
        sum(won_value(transactions[i], price[i]) for i in staple)
        - sum(won_value(farm_sales[r, i], price[i]) for r in region for i in staple)
        - sum(billed[i] + paid_at_once[i] for i in staple)
        + tariff_revenue
        + bank_transfer
        - running_costs

    # What traders, importers and the bank have paid is in the account, or has been paid out
    check money_conserved: cash ~= money_ledger + sum(in_transit(settled[i]) for i in staple)

    d/dt loan_ledger[i in staple] =
        import_bill[i] - paid_in_cash[i] + (falling_due[i] - maturing[i]) - retired[i]

    # Imports not paid in cash are owed, with the interest of the grace period, until retired
    check loans_conserved[i in staple]: loans_outstanding[i] ~= loan_ledger[i]

    # No stock is overdrawn by more than rounding
    check stocks_not_negative[i in staple]:
        min(stock[i], trader_stock[i], min(farm_stock[r, i] for r in region)) > -1e-9
}
