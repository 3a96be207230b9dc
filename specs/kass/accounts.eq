# The Grain Management Special Account.

# Equation 17 as printed charges cash imports twice, and loans when taken instead of when repaid
switch account in {"consistent", "printed"} = "consistent"

param opening_cash : bn_won
param selling_cost : won/kg >= 0          # Transport and handling of a sale (CS)
param buying_cost : won/kg >= 0           # Transport and handling of a purchase (CB)
param holding_rate : won/kg/yr >= 0       # Cost of keeping grain in store (C1)
param space_cost : won/kg/yr >= 0         # Overhead on warehouse space, full or empty (C2)
param administration : bn_won/yr >= 0     # Other overheads (C4)
param transfer_time : yr > 0              # Mean time to settle an import bill (DELIWT)
param transfer_stages : 1 >= 1            # Order of that delay (KWT)

state cash : bn_won = opening_cash        # s. Balance of the grain account (TGMBAL)
state grain_cash[staple] : bn_won = 0     # Net revenue from each staple since 1972 (CBAL)

module accounts {
    # Import costs are either billed, and settled after a delay, or paid at once
    when account == "printed" {
        let billed[i in staple] : bn_won/yr = in_won(import_bill[i])  # (TWCIMP, 15a)
        let paid_at_once[i in staple] : bn_won/yr = in_won(paid_in_cash[i])  # (CIMPW, 15)
    } else {
        let billed[i in staple] : bn_won/yr = in_won(paid_in_cash[i])  # (CIMPW, 15)
        let paid_at_once[i in staple] : bn_won/yr = in_won(debt_service[i])
    }

    # Transfers out of the account for imports (WTIMP, 15b)
    let settled[i in staple] : bn_won/yr = delay(billed[i], transfer_time, transfer_stages)
    init settled[i in staple] = 0

    let handling[i in staple] : bn_won/yr =
        if government_sales[i] >= 0 then won_value(government_sales[i], selling_cost)
        else won_value(-government_sales[i], buying_cost)

    # Sales less purchases, after handling (GOVREV, the first equation 4)
    let trading[i in staple] : bn_won/yr = won_value(government_sales[i], price[i]) - handling[i]

    let holding[i in staple] : bn_won/yr = won_value(stock[i], holding_rate)  # Storage (CHI, 16)
    # Overheads (COH, 20)
    let overhead : bn_won/yr = won_value(capacity, space_cost) + administration
    let running_costs : bn_won/yr = sum(handling[i] + holding[i] for i in staple) + overhead

    # Net revenue from each staple (REV, 17)
    let revenue[i in staple] : bn_won/yr = trading[i] - holding[i] - settled[i] - paid_at_once[i]
    let earnings : bn_won/yr = sum(revenue[i] for i in staple) - overhead + tariff_revenue

    d/dt grain_cash[i in staple] = revenue[i]  # (18)
    d/dt cash = earnings + bank_transfer       # (19)
}
