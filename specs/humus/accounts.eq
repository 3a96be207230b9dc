# What follows from a solution, and what must hold if it is to mean anything.

let ah[i in sector, j in sector] = sh[i] * ahm[i, j]  # (32) Home goods per unit of output
let ad[i in sector, j in sector] = sd[i] * ahm[i, j]  # (32) Dollar imports per unit of output
let ar[i in sector, j in sector] = sr[i] * ahm[i, j]  # (32) Rouble imports per unit of output
let bd[i in sector] = sd[i] * bhm[i]                  # (33) Dollar imports per unit invested
let br[i in sector] = sr[i] * bhm[i]                  # (33) Rouble imports per unit invested
let cd[i in sector] = sd[i] * chm[i]                # (16) Consumption of competitive dollar imports
let cr[i in sector] = sr[i] * chm[i]                # (16) Consumption of competitive rouble imports
let ztar[i in sector] = p[i] / (vd * pwzd[i])         # (23b) Producer price per unit of world price
let prof[j in sector] = p[j] / txh[j] - cost[j]       # Profit per unit of output

when kdim == "ces_marginal" {
    let pmr_paid[i in sector] = phm[i]    # What users pay for competitive rouble imports
} else {
    let pmr_paid[i in sector] = pmr[i]    # What users pay for competitive rouble imports
}

let factor_income = sum(w[j] * l[j] + q[j] * k[j] for j in sector)  # Income of labour and capital
let profits = sum((p[j] - cost[j]) * x[j] for j in sector)  # Profits and taxes on production
# Taxes on consumption
let consumption_taxes =
    sum((pchm[i] - phm[i]) * chm[i] + (pcmb[i] - pmb[i]) * cmb[i] for i in sector)
# What users pay for imports above their cost
let import_wedges = sum(
    (pmd[i] - vd * pwmd[i]) * md[i]
    + (pmbd[i] - vd * pwmbd[i]) * mbd[i]
    + (pmr_paid[i] - vr * pwmr[i]) * mr[i]
    + (pmbr[i] - vr * pwmbr[i]) * mbr[i]
    for i in sector
)
# What exports earn above the producer price
let export_wedges = sum(
    (vd * pzd[i] / zdef_used[i] - p[i]) * zd[i] + (vr * pwzr[i] / zref[i] - p[i]) * zr[i]
    for i in sector
)
# Value of fixed rouble imports that find no use
let unused_imports = sum(pmbr[i] * max(0, mbr[i] - mb[i]) for i in sector)

# Income must equal expenditure; no equation imposes it, so it tests all the others
check income_is_expenditure:
    factor_income + profits + consumption_taxes + import_wedges + export_wedges - unused_imports
    ~= et + pinv * ginv + vd * btd + vr * btr
# (2a) Output must equal home supply plus exports
check output_is_used[i in sector]: x[i] ~= sh[i] * hus[i] + z[i]

# A quantity is negative, so this solution has no economic meaning; try a smaller shock
expect no_negative_quantity[i in sector]:
    min(x[i], hus[i], md[i], mr[i], mb[i], mbd[i], mbr[i], chm[i], cmb[i], l[i], k[i], ginv)
    >= -1e-9 * x0[i]
# Variable consumption is negative, so households cannot afford their fixed consumption
expect fixed_consumption_affordable: ccv >= 0
# Fixed rouble imports exceed home use, so this solution has no economic meaning
expect rouble_imports_usable[i in sector]: sr[i] < 1
# The rouble share of noncompetitive imports exceeds 1, so this solution has no economic meaning
expect rouble_share_possible[i in sector]: mbrs[i] <= 1
