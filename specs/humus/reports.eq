# The sixteen tables of the paper's PRINT, in its order.

# 1. Export
report exports {
    table z, zd, zr
}

# 2. Prices related to export
report export_prices {
    table p, p_in_dollars, pzd, pwzd, pwzr, ztar
}

# 3. Dollar and rouble import rates
report import_rates {
    table mdr, mrr, sh, sd, sr, mbrs
}

# 4. Competitive imports
report competitive_imports {
    table md, mr, hus
}

# 5. Noncompetitive imports
report noncompetitive_imports {
    table mb, mbd, mbr
}

# 6. Total consumption
report total_consumption {
    table chm, ch, cd, cr, cmb
}

# 7. Variable consumption
report variable_consumption {
    table chmv, cmbv, pchm, pcmb
}

# 8. Primary factor allocation and production
report production {
    table l, k, x
}

# 9. Factor coefficients and costs
report factors {
    table lk, kk, capital_per_worker, s
}

# 10. Factor costs and profit before rescaling
report raw_costs {
    table raw_w, raw_q, raw_s, raw_prof
}

# 11. Prices of goods before rescaling
report raw_prices {
    table raw_p, raw_pmr, raw_pmd, raw_phm
}

# 12. Price indices and rates before rescaling
report raw_indices {
    table raw_pvn, raw_pc, raw_pinv, raw_vr, raw_vd, raw_wg, r
}

# 13. Equilibrium factor costs and profit
report costs {
    table w, q, s, prof
}

# 14. Equilibrium prices of goods
report prices {
    table p, pmr, pmd, phm
}

# 15. Equilibrium price indices and rates
report indices {
    table pvn, pc, pinv, vr, vd, wg, r, gpl
}

# 16. Main indicators
report main_indicators {
    table ccv, ninv, btr, rouble_terms, btd, dollar_terms, surplus_to_gdp, wg, r, vd, vr, wf,
        final_consumption, ginv, gdp, net_production, gross_production, total_export, total_import,
        trade_to_gdp, surplus_to_import, competitive_import, noncompetitive_import, rouble_import,
        dollar_import, rouble_export, dollar_export
}
