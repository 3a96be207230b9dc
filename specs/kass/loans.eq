# Imports on credit: a period of grace, in which interest piles up, and then level payments.

param grace_time : yr > 0                 # Mean period of grace (DELGR)
param grace_stages : 1 >= 1               # Order of that delay (KGR)
param grace_interest : 1/yr >= 0
param repayment_time : yr > 0             # Mean period of repayment (DELRP)
param repayment_stages : 1 >= 1           # Order of that delay (KRP)
param loan_interest : 1/yr >= 0           # Interest on the unpaid balance (RINT)

module loans {
    # New loans (RGRACI, 8)
    let borrowed[i in staple] : m_usd/yr = (1 - cash_share[i]) * import_bill[i]

    # Loans whose grace ends (RGRACO, 9)
    let maturing[i in staple] : m_usd/yr = delay(borrowed[i], grace_time, grace_stages)
    init maturing[i in staple] = 0

    # The same, with the interest of those years added (RREPYI, 10)
    let falling_due[i in staple] : m_usd/yr = maturing[i] * exp(grace_interest * grace_time)

    # Loans paid off (RREPYO, 11)
    let retired[i in staple] : m_usd/yr = delay(falling_due[i], repayment_time, repayment_stages)
    init retired[i in staple] = 0

    # The yearly payment that retires a loan of 1 in the period of repayment (13)
    let annuity : 1/yr =
        if loan_interest > 0 then loan_interest / (1 - exp(-loan_interest * repayment_time))
        else 1 / repayment_time

    # Principal and interest, on the face value of the loans being repaid (PPAI, 12 and 13)
    let debt_service[i in staple] : m_usd/yr = annuity * in_transit(retired[i])
}
