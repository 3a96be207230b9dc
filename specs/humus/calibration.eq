# The paper's CALC. Each calibrated `param` follows from the inputs alone, never from another one,
# so a scenario can shock it and nothing is recalibrated. A name that ends in `_used` is an input
# as the switches leave it.

function ratio(a, b) = if b > 0 then a / b else 0

# Merging kinds of imports and trade areas

when kcim == "merged" {
    # Share of noncompetitive imports that is treated as competitive
    let merged = 1
} else {
    # Share of noncompetitive imports that is treated as competitive
    let merged = 0
}
when ktra == "one_area" {
    let pooled = 1                        # Share of rouble trade that is treated as dollar trade
} else {
    let pooled = 0                        # Share of rouble trade that is treated as dollar trade
}

function composite(own, noncompetitive) = own + merged * noncompetitive
function apart(noncompetitive) = (1 - merged) * noncompetitive
function dollars(own, roubles) = own + pooled * roubles
function roubles(own) = (1 - pooled) * own

# Base competitive dollar imports
let md0_used[i in sector] = dollars(composite(md0[i], mbd0[i]), composite(mr0[i], mbr0[i]))
let mr0_used[i in sector] = roubles(composite(mr0[i], mbr0[i]))  # Base competitive rouble imports
let mbd0_used[i in sector] = apart(dollars(mbd0[i], mbr0[i]))  # Base noncompetitive dollar imports
let mbr0_used[i in sector] = apart(roubles(mbr0[i]))           # Base noncompetitive rouble imports
let zd0_used[i in sector] = dollars(zd0[i], zr0[i])            # Base dollar exports
let zr0_used[i in sector] = roubles(zr0[i])                    # Base rouble exports
let earned0[i in sector] = dollars(zd0[i] / zdef[i], zr0[i] / zref[i])  # Base dollar earnings
# Home value of the exports that earn one dollar
param zdef_used[i in sector] > 0 =
    if earned0[i] > 0 then zd0_used[i] / earned0[i] else if pooled == 1 then 1 else zdef[i]

# Totals

let materials0[j in sector] = sum(A[i, j] + Amb[i, j] for i in sector)  # Base intermediate inputs
let x0[j in sector] = materials0[j] + wages[j] + dep[j] + os[j]  # Base output
let h0[i in sector] = x0[i] - zd0[i] - zr0[i]       # Base home supply
let mb0[i in sector] = mbd0_used[i] + mbr0_used[i]  # Base noncompetitive imports
let mb_use0[i in sector] = sum(Amb[i, j] for j in sector) + invmb[i] + consmb[i]  # Their base use
# Base home use of the composite good
let hus0[i in sector] = composite(sum(A[i, j] for j in sector) + inv[i] + cons[i], mb_use0[i])

# Exports must be below output in the base table; net out re-exports or merge sectors
check exports_below_output[i in sector]: zd0[i] + zr0[i] < x0[i]
# In the base table, the use of each product must equal home supply plus competitive imports
check table_balances[i in sector]: hus0[i] ~= h0[i] + md0_used[i] + mr0_used[i]
# In the base table, the use of noncompetitive imports must equal their supply
check noncompetitive_balance[i in sector]: apart(mb_use0[i]) ~= mb0[i]

# Technology

let ginv0 = sum(inv[i] + invmb[i] for i in sector)  # Base gross investment
# Composite good per unit of output
param ahm[i in sector, j in sector] = composite(A[i, j], Amb[i, j]) / x0[j]
# Noncompetitive imports per unit of output
param amb[i in sector, j in sector] = apart(Amb[i, j]) / x0[j]
param bhm[i in sector] = composite(inv[i], invmb[i]) / ginv0  # Composite good per unit invested
param bmb[i in sector] = apart(invmb[i]) / ginv0    # Noncompetitive imports per unit invested
param blk[j in sector] > 0 = l0[j] / x0[j]          # Base labour per unit of output
param bkk[j in sector] > 0 = k0[j] / x0[j]          # Base capital per unit of output
param wd[j in sector] > 0 = wages[j] / l0[j]        # Wage rate before the return on labour
param amr[j in sector] = dep[j] / k0[j]             # Depreciation rate
param repl[j in sector] = repl0[j] / k0[j]          # Replacement rate
param lt > 0 = sum(l0[j] for j in sector)           # Labour supply
param kt > 0 = sum(k0[j] for j in sector)           # Capital supply

when kpft == "cobb_douglas" {
    let sigma_used[sector] = 1              # Elasticity between labour and capital
} else {
    let sigma_used[j in sector] = sigma[j]  # Elasticity between labour and capital
}

# Factor weights and profit

when kpri == "base_markup" {
    # Base return on labour: none, for the whole surplus is profit
    let wg0_used = 0
    # Base return on capital: none, for the whole surplus is profit
    let r0_used = 0
    # With kpri = base_markup, depreciation is the only base cost of capital and must be positive
    check capital_has_cost[j in sector]: dep[j] > 0
} else {
    let wg0_used = wg0                    # Base return on labour
    let r0_used = r0                      # Base return on capital
    # Capital must have a positive cost in the base: depreciation, or a return r0
    check capital_has_cost[j in sector]: qk[j] > 0
}

let wl[j in sector] = (1 + wg0_used) * wages[j] / x0[j]      # Base labour cost per unit of output
# Base capital cost per unit of output
let qk[j in sector] = (dep[j] + knet[j] * r0_used * k0[j]) / x0[j]
let c0[j in sector] = materials0[j] / x0[j] + wl[j] + qk[j]  # Base cost per unit of output

when kpfc == "supplied" {
    param ksz_used[j in sector] = ksz[j]                   # Weight of labour against capital
} else {
    param ksz_used[j in sector] = wl[j] / (wl[j] + qk[j])  # Weight of labour against capital
}

when kpri == "supplied_markup" {
    param profr_used[j in sector] = profr[j]           # Profit per unit of cost
} else {
    when kpri == "calibrated_markup" or kpri == "base_markup" {
        param profr_used[j in sector] = 1 / c0[j] - 1  # Profit per unit of cost
    } else {
        param profr_used[sector] = 0                   # Profit per unit of cost
    }
}

when kpri == "supplied_amount" {
    param profc_used[j in sector] = profc[j]       # Profit per unit of output
} else {
    when kpri == "calibrated_amount" {
        param profc_used[j in sector] = 1 - c0[j]  # Profit per unit of output
    } else {
        param profc_used[sector] = 0               # Profit per unit of output
    }
}

# Trade

let mdr0[i in sector] = ratio(md0_used[i], h0[i])     # Base dollar imports per unit of home supply
let mrr0[i in sector] = ratio(mr0_used[i], h0[i])     # Base rouble imports per unit of home supply
let mbrs0[i in sector] = ratio(mbr0_used[i], mb0[i])  # Base rouble share of noncompetitive imports
# Weight of dollar imports against home supply
let th[i in sector] = ratio(md0_used[i], h0[i] + md0_used[i])
param btd0 = sum(earned0[i] - md0_used[i] - mbd0_used[i] for i in sector)  # Dollar balance to meet
# Rouble balance to meet
param btr0 = sum(zr0_used[i] / zref[i] - mr0_used[i] - mbr0_used[i] for i in sector)

when kdex == "supply" {
    let zdel[i in sector] = zdels[i]      # Elasticity of dollar exports
} else {
    # Unless kdex = supply, the demand for dollar exports must respond to their price
    check export_demand_responds[i in sector]: zdeld[i] < 0
    when kdex == "demand_and_supply" {
        # Elasticity of dollar exports
        let zdel[i in sector] = -ratio(zdeld[i] * zdels[i], -zdeld[i] - zdels[i])
    } else {
        let zdel[i in sector] = zdeld[i]  # Elasticity of dollar exports
    }
}

when kdex == "optimal_tax" {
    # With kdex = optimal_tax, zdeld must be below -1, or the tax takes all that exports earn
    check export_demand_elastic[i in sector]: zdeld[i] < -1
    # (23a) The subsidy factor at which exporters get the marginal revenue
    let txzd_used[i in sector] = 1 - ratio(1, -zdeld[i])
} else {
    let txzd_used[i in sector] = txzd[i]  # Subsidy factor on dollar exports
}

# Final demand

let consumption0 = sum(cons[i] + consmb[i] for i in sector)  # Base consumption
let fixed0 = col * sum(chmf0[i] + cmbf0[i] for i in sector)  # Base fixed consumption
let variable0 = consumption0 - fixed0                        # Base variable consumption
let net0 = ginv0 - sum(repl0[j] for j in sector)             # Base net investment

# Fixed consumption must be positive, for its value sets the price level
check fixed_consumption_exists: fixed0 > 0
# Fixed consumption takes up all base consumption, so none is left to vary; lower col
expect variable_consumption_exists: variable0 > 0

# Fixed consumption of the composite good
param chmf[i in sector] = col * composite(chmf0[i], cmbf0[i])
param cmbf[i in sector] = col * apart(cmbf0[i])  # Fixed consumption of noncompetitive imports
param cft = fixed0                               # Base value of fixed consumption
param price_level > 0 = 1                        # Price index of fixed consumption: the numeraire
param bet = consumption0                         # Consumption spending before rescaling
param bccv = variable0                           # Real variable consumption, where it is given
param bvni = variable0 * (1 + net0 / consumption0)  # Real variable income, where it is given
param ninv0 = net0                               # Net investment, where it is given
param rinco = net0 / consumption0                # Net investment per unit of consumption
let rinv = rinco / (1 + rinco)                   # Share of net investment in national income

when kcoc == "supplied" {
    # With kcoc = supplied, the weights ckhm and ckmb must add up to 1
    check weights_add_up: sum(ckhm[i] + ckmb[i] for i in sector) ~= 1
    let ckhm_used[i in sector] = composite(ckhm[i], ckmb[i])  # Weight of the composite good
    let ckmb_used[i in sector] = apart(ckmb[i])               # Weight of noncompetitive imports
} else {
    # Weight of the composite good
    let ckhm_used[i in sector] = ratio(col * composite(chmf0[i], cmbf0[i]), fixed0)
    # Weight of noncompetitive imports
    let ckmb_used[i in sector] = ratio(col * apart(cmbf0[i]), fixed0)
}

when kcof == "ces" {
    let elco_used = elco                  # Elasticity between goods in variable consumption
} else {
    when kcof == "cobb_douglas" {
        let elco_used = 1                 # Elasticity between goods in variable consumption
    } else {
        let elco_used = 0                 # Elasticity between goods in variable consumption
    }
}

when kinv == "substitute" {
    # Elasticity between variable consumption and net investment
    let elci_used = elci
} else {
    # Elasticity between variable consumption and net investment
    let elci_used = 0
}

when kinv != "constant" {
    # Base net investment is not positive, so it falls as consumption rises; try kinv = constant
    expect net_investment_exists: net0 > 0
}
