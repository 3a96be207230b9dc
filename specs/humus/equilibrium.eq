# The model proper: 40 unknowns a sector and 18 more. Numbers in brackets are the paper's.
# Quantities are at base prices, so every base price is 1.

# The price index of two goods, the first with weight a, under an elasticity of substitution e
function ces(a, first, second, e) =
    if e == 1 then first^a * second^(1 - a)
    else (a * first^(1 - e) + (1 - a) * second^(1 - e))^(1 / (1 - e))

module equilibrium {
    var x[i in sector] start x0[i]                        # Output
    var hus[i in sector] start hus0[i]         # Home use of the composite of home goods and imports
    var fdh[i in sector] start x0[i] / 2                  # Final demand for home output
    var md[i in sector] start md0_used[i]                 # Competitive dollar imports
    var mr[i in sector] start mr0_used[i]                 # Competitive rouble imports
    var mb[i in sector] start mb0[i]                      # Noncompetitive imports
    var mbd[i in sector] start mbd0_used[i]               # Noncompetitive dollar imports
    var mbr[i in sector] start mbr0_used[i]               # Noncompetitive rouble imports
    var z[i in sector] start zd0[i] + zr0[i]              # Exports
    var zd[i in sector] start zd0_used[i]                 # Dollar exports
    var zr[i in sector] start zr0_used[i]                 # Rouble exports
    # Consumption of the composite good
    var chm[i in sector] start composite(cons[i], consmb[i])
    var cmb[i in sector] start apart(consmb[i])           # Consumption of noncompetitive imports
    var chmv[i in sector] start ckhm_used[i] * variable0  # Variable part of chm
    var cmbv[i in sector] start ckmb_used[i] * variable0  # Variable part of cmb
    var ch[i in sector] start cons[i] * h0[i] / hus0[i]   # Home-made part of chm
    var bh[i in sector] start bhm[i] * h0[i] / hus0[i]    # Home goods per unit invested
    var l[j in sector] start l0[j]                        # Labour
    var k[j in sector] start k0[j]                        # Capital
    var lk[j in sector] start blk[j]                      # Labour per unit of output
    var kk[j in sector] start bkk[j]                      # Capital per unit of output
    var mdr[i in sector] start mdr0[i]                    # Dollar imports per unit of home supply
    var mrr[i in sector] start mrr0[i]                    # Rouble imports per unit of home supply
    var sh[i in sector] start h0[i] / hus0[i]             # Home supply per unit of hus
    var sd[i in sector] start md0_used[i] / hus0[i]       # Dollar imports per unit of hus
    var sr[i in sector] start mr0_used[i] / hus0[i]       # Rouble imports per unit of hus
    var mbrs[i in sector] start mbrs0[i]                  # Rouble share of noncompetitive imports

    var w[j in sector] > 0, start (1 + wg0_used) * wd[j]  # Cost of labour
    var q[j in sector] > 0, start amr[j] + knet[j] * r0_used  # Cost of capital
    var s[j in sector] > 0, start wl[j] + qk[j]           # Cost of both per unit of output
    var p[sector] > 0, start 1                            # Producer price
    var pzd[sector] > 0, start 1                          # Dollar price of dollar exports
    var pmd[sector] > 0, start 1                          # Price of competitive dollar imports
    var pmr[sector] > 0, start 1                          # Price of competitive rouble imports
    var pmbd[sector] > 0, start 1                         # Price of noncompetitive dollar imports
    var pmbr[sector] > 0, start 1                         # Price of noncompetitive rouble imports
    var pmb[sector] > 0, start 1                          # Price of noncompetitive imports
    var phm[sector] > 0, start 1                          # Price of the composite good
    var pchm[sector] > 0, start 1                         # Consumer price of the composite good
    var pcmb[sector] > 0, start 1                         # Consumer price of noncompetitive imports

    var et start bet                      # Consumption spending
    var ev start bccv                     # Variable consumption spending
    var ccv start bccv                    # Real variable consumption
    var vni start bvni                    # Variable national income
    var ginv start ginv0                  # Gross investment
    var ninv start ninv0                  # Net investment
    var vninv start rinco * bccv          # Variable net investment
    var wf start bvni                     # Welfare
    var btd start btd0                    # Dollar trade balance, in dollars
    var btr start btr0                    # Rouble trade balance, in roubles
    var pc > 0, start 1                   # Price index of variable consumption
    var pinv > 0, start 1                 # Price index of investment
    var pvn > 0, start 1                  # Price index of variable national income
    var wg > -1, start wg0_used           # Net rate of return on labour
    var r start r0_used                   # Net rate of return on capital
    var vd > 0, start 1                   # Dollar exchange rate
    var vr > 0, start 1                   # Rouble exchange rate
    var gpl > 0, start 1                  # Factor that rescales all prices

    # Balances

    let intermediate[i in sector] = sum(ahm[i, j] * x[j] for j in sector)  # Use in production
    let replacement = sum(repl[j] * kk[j] * x[j] for j in sector)  # Replacement investment

    home_use[i in sector]: hus[i] == intermediate[i] + bhm[i] * ginv + chm[i]  # (1)
    # (2b), with (32) put in
    production[i in sector]: x[i] == sh[i] * intermediate[i] + bh[i] * replacement + fdh[i]
    final_demand[i in sector]: fdh[i] == bh[i] * ninv + ch[i] + z[i]  # (2c)
    dollar_imports[i in sector]: md[i] == sd[i] * hus[i]  # (3)
    rouble_imports[i in sector]: mr[i] == sr[i] * hus[i]  # (4)
    # (5)
    noncompetitive_imports[i in sector]:
        mb[i] == sum(amb[i, j] * x[j] for j in sector) + bmb[i] * ginv + cmb[i]
    labour_use[j in sector]: l[j] == lk[j] * x[j]         # (6)
    labour_market: sum(l[j] for j in sector) == lt        # (6)
    capital_use[j in sector]: k[j] == kk[j] * x[j]        # (7)
    capital_market: sum(k[j] for j in sector) == kt       # (7)
    # (8)
    dollar_account:
        btd
        == sum(pzd[i] * zd[i] / zdef_used[i] - pwmd[i] * md[i] - pwmbd[i] * mbd[i] for i in sector)
    # (9)
    rouble_account:
        btr == sum(pwzr[i] * zr[i] / zref[i] - pwmr[i] * mr[i] - pwmbr[i] * mbr[i] for i in sector)

    # Consumption and investment

    # Cost of fixed consumption
    let eft = sum(pchm[i] * chmf[i] + pcmb[i] * cmbf[i] for i in sector)

    when kobj != "real_income" and kinv != "constant" {
        income: vni == bvni * pvn               # (10)
        # (13)
        real_consumption: ccv == (1 - rinv) * pc^-elci_used * pvn^(elci_used - 1) * vni
    } else {
        income: vni == pc * ccv + pinv * vninv  # (10)
        when kobj == "real_income" {
            real_consumption: ccv == ev / pc    # (13)
        } else {
            real_consumption: ccv == bccv       # (13)
        }
    }

    when kobj == "real_income" {
        spending: et == bet * gpl          # (11)
        variable_spending: ev == et - eft  # (12)
    } else {
        spending: et == ev + eft           # (11)
        variable_spending: ev == pc * ccv  # (12)
    }

    # (14)
    composite_demand[i in sector]: chmv[i] == ckhm_used[i] * (pc / pchm[i])^elco_used * ev / pc
    # (14)
    import_demand[i in sector]: cmbv[i] == ckmb_used[i] * (pc / pcmb[i])^elco_used * ev / pc
    composite_consumption[i in sector]: chm[i] == chmf[i] + chmv[i]  # (15)
    import_consumption[i in sector]: cmb[i] == cmbf[i] + cmbv[i]  # (15)
    home_consumption[i in sector]: ch[i] == sh[i] * chm[i]  # (16)

    when kinv == "constant" {
        variable_investment: vninv == 0              # (17a)
        net_investment: ninv == ninv0                # (17b)
        welfare: wf == ccv                           # (19)
        income_price: pvn == pc                      # (49)
    } else {
        variable_investment: vninv == rinco * (pc / pinv)^elci_used * ccv  # (17a)
        net_investment: ninv == rinco * cft + vninv  # (17b)
        welfare: wf == vni / pvn                     # (19)
        income_price: pvn == ces(1 - rinv, pc, pinv, elci_used)  # (49)
    }
    gross_investment: ginv == sum(repl[j] * k[j] for j in sector) + ninv  # (18)

    # Dollar trade

    # Home price relative to what dollar exports bring in at the world price
    let export_parity[i in sector] = p[i] / (txzd_used[i] * pwzd[i] * vd)

    dollar_exports[i in sector]: zd[i] == zd0_used[i] * export_parity[i]^zdel[i]  # (21)
    exports[i in sector]: z[i] == zr[i] + zd[i]       # (22)
    when kdex == "supply" {
        export_price[i in sector]: pzd[i] == pwzd[i]  # (50)
    } else {
        # (50), with (21) put in so that it holds for a sector with no exports too
        export_price[i in sector]: pzd[i] == pwzd[i] * export_parity[i]^(zdel[i] / zdeld[i])
    }

    dollar_ratio[i in sector]: mdr[i] == mdr0[i] * (p[i] / pmd[i])^mdel[i]  # (25)
    when kdim == "additive" {
        home_share[i in sector]: sh[i] == 1 / (1 + mdr[i] + mrr[i])  # (26)
    } else {
        # (26), from the price side, where it holds for mdel = 1 and with no imports too
        home_share[i in sector]:
            sh[i] == (1 - sr[i]) * (1 - th[i]) * ces(1 - th[i], 1, pmd[i] / p[i], mdel[i])^mdel[i]
    }
    dollar_share[i in sector]: sd[i] == sh[i] * mdr[i]  # (27)

    # Rouble trade

    when krtr == "flexible" or ktra == "one_area" {
        # (20)
        rouble_exports[i in sector]:
            zr[i] == zr0_used[i] * (p[i] / (txzr[i] * pwzr[i] * vr))^zrel[i]
        rouble_ratio[i in sector]: mrr[i] == mrr0[i] * (p[i] / pmr[i])^mrel[i]  # (24)
        rouble_share[i in sector]: sr[i] == sh[i] * mrr[i]     # (28)
        source_share[i in sector]: mbrs[i] == mbrs0[i] * (pmbd[i] / pmbr[i])^mbrel[i]  # (29)
        rouble_source[i in sector]: mbr[i] == mbrs[i] * mb[i]  # (30)
        dollar_source[i in sector]: mbd[i] == (1 - mbrs[i]) * mb[i]  # (31)
    } else {
        rouble_exports[i in sector]: zr[i] == zr0_used[i]      # (20)
        rouble_ratio[i in sector]: mrr[i] == sr[i] / sh[i]     # (24)
        rouble_share[i in sector]: sr[i] == mr0_used[i] / hus[i]  # (28)
        # (29)
        source_share[i in sector]: mbrs[i] == (if mb0[i] > 0 then min(mbr[i] / mb[i], 1) else 0)
        rouble_source[i in sector]: mbr[i] == mbr0_used[i]     # (30)
        dollar_source[i in sector]: mbd[i] == max(0, mb[i] - mbr[i])  # (31)
    }

    # Input coefficients

    home_investment[i in sector]: bh[i] == sh[i] * bhm[i]  # (33)
    # (34)
    labour_coefficient[j in sector]:
        lk[j] == blk[j] * (s[j] * ksz_used[j] / (blk[j] * w[j]))^sigma_used[j]
    # (35)
    capital_coefficient[j in sector]:
        kk[j] == bkk[j] * (s[j] * (1 - ksz_used[j]) / (bkk[j] * q[j]))^sigma_used[j]

    # Costs and prices

    # Cost per unit of output
    let cost[j in sector] = sum(phm[i] * ahm[i, j] + pmb[i] * amb[i, j] for i in sector) + s[j]

    labour_cost[j in sector]: w[j] == (1 + wg) * wd[j]  # (36)
    capital_cost[j in sector]: q[j] == (amr[j] + knet[j] * r) * pinv  # (37)
    # (38)
    factor_cost[j in sector]:
        s[j]
        == ces(
            ksz_used[j],
            w[j] * blk[j] / ksz_used[j],
            q[j] * bkk[j] / (1 - ksz_used[j]),
            sigma_used[j]
        )

    when krtr == "like_substitutes" and ktra == "two_areas" {
        rouble_price[i in sector]: pmr[i] == phm[i]           # (39)
        rouble_source_price[i in sector]: pmbr[i] == pmbd[i]  # (42)
    } else {
        rouble_price[i in sector]: pmr[i] == txmr[i] * pwmr[i] * vr  # (39)
        rouble_source_price[i in sector]: pmbr[i] == txmbr[i] * pwmbr[i] * vr  # (42)
    }
    dollar_price[i in sector]: pmd[i] == txmd[i] * pwmd[i] * vd  # (40)
    dollar_source_price[i in sector]: pmbd[i] == txmbd[i] * pwmbd[i] * vd  # (43)
    # (44)
    noncompetitive_price[i in sector]: pmb[i] == mbrs[i] * pmbr[i] + (1 - mbrs[i]) * pmbd[i]

    when krtr == "like_substitutes" or kdim == "ces_marginal" {
        # (41)
        composite_price[i in sector]: phm[i] == (sh[i] * p[i] + sd[i] * pmd[i]) / (1 - sr[i])
    } else {
        # (41)
        composite_price[i in sector]: phm[i] == sh[i] * p[i] + sd[i] * pmd[i] + sr[i] * pmr[i]
    }

    # (45); no setting has both kinds of profit
    producer_price[j in sector]:
        p[j] == (cost[j] * (1 + profr_used[j]) + profc_used[j] * gpl) * txh[j]
    consumer_price[i in sector]: pchm[i] == txchm[i] * phm[i]  # (46)
    consumer_import_price[i in sector]: pcmb[i] == txcmb[i] * pmb[i]  # (46)
    # (47)
    consumption_price:
        pc
        == (
            if elco_used == 1 then prod(pchm[i]^ckhm_used[i] * pcmb[i]^ckmb_used[i] for i in sector)
            else sum(
                ckhm_used[i] * pchm[i]^(1 - elco_used) + ckmb_used[i] * pcmb[i]^(1 - elco_used)
                for i in sector
            )^(1 / (1 - elco_used))
        )
    investment_price: pinv == sum(phm[i] * bhm[i] + pmb[i] * bmb[i] for i in sector)  # (48)

    # Closure

    numeraire: eft == price_level * cft   # (51)

    when kobj == "dollar_balance" {
        dollar_rule: vd == gpl            # The rate is given, and the balance takes the gain
    } else {
        dollar_rule: btd == btd0          # The rate moves to meet the balance
    }

    when ktra == "two_areas" and krtr == "flexible" and kobj != "rouble_balance" {
        rouble_rule: btr == btr0          # The rate moves to meet the balance
    } else {
        when ktra == "two_areas"
            and kobj != "dollar_balance"
            and (krtr == "flexible" or krtr == "constant_rate") {
            rouble_rule: vr == gpl        # The rate is given
        } else {
            rouble_rule: vr == vd         # The rate follows the dollar
        }
    }
}
