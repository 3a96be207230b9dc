# The main indicators that are not unknowns of the model. Volumes are at base prices.

# Export prices relative to import prices; 1 where there is no trade
function terms_of_trade(export_price, import_price) =
    if export_price > 0 and import_price > 0 then export_price / import_price else 1

let dollar_export = sum(zd[i] for i in sector)               # Total dollar export
let rouble_export = sum(zr[i] for i in sector)               # Total rouble export
let dollar_import = sum(md[i] + mbd[i] for i in sector)      # Total dollar import
let rouble_import = sum(mr[i] + mbr[i] for i in sector)      # Total rouble import
let competitive_import = sum(md[i] + mr[i] for i in sector)  # Total competitive import
let noncompetitive_import = sum(mbd[i] + mbr[i] for i in sector)  # Total noncompetitive import
let total_export = dollar_export + rouble_export             # Total export
let total_import = dollar_import + rouble_import             # Total import

let final_consumption = sum(chm[i] + cmb[i] for i in sector)   # Final consumption
let gdp = final_consumption + ginv + total_export - total_import  # Gross domestic product
let net_production = gdp - sum(amr[j] * k[j] for j in sector)  # Net national production
let gross_production = sum(x[j] for j in sector)               # Gross national production

# Export surplus per unit of the GDP used at home
let surplus_to_gdp = (total_export - total_import) / (final_consumption + ginv)
let surplus_to_import = ratio(total_export - total_import, total_import)  # Export surplus to import
let trade_to_gdp = (total_export + total_import) / gdp  # Total trade to GDP

# Dollar terms of trade
let dollar_terms = terms_of_trade(
    ratio(sum(pzd[i] * zd[i] for i in sector), dollar_export),
    ratio(sum(pwmd[i] * md[i] + pwmbd[i] * mbd[i] for i in sector), dollar_import)
)
# Rouble terms of trade
let rouble_terms = terms_of_trade(
    ratio(sum(pwzr[i] * zr[i] for i in sector), rouble_export),
    ratio(sum(pwmr[i] * mr[i] + pwmbr[i] * mbr[i] for i in sector), rouble_import)
)

let capital_per_worker[j in sector] = kk[j] / lk[j]  # Capital per unit of labour
let p_in_dollars[i in sector] = p[i] / vd            # Producer price at the dollar rate

# Prices as they are before (51) rescales them, which is at gpl = 1.

let raw_w[j in sector] = w[j] / gpl       # Cost of labour before rescaling
let raw_q[j in sector] = q[j] / gpl       # Cost of capital before rescaling
let raw_s[j in sector] = s[j] / gpl       # Cost of both per unit of output before rescaling
let raw_prof[j in sector] = prof[j] / gpl  # Profit per unit of output before rescaling
let raw_p[i in sector] = p[i] / gpl       # Producer price before rescaling
let raw_pmr[i in sector] = pmr[i] / gpl   # Price of rouble imports before rescaling
let raw_pmd[i in sector] = pmd[i] / gpl   # Price of dollar imports before rescaling
let raw_phm[i in sector] = phm[i] / gpl   # Price of the composite good before rescaling
let raw_pvn = pvn / gpl                   # Price index of variable national income before rescaling
let raw_pc = pc / gpl                     # Price index of variable consumption before rescaling
let raw_pinv = pinv / gpl                 # Price index of investment before rescaling
let raw_vr = vr / gpl                     # Rouble exchange rate before rescaling
let raw_vd = vd / gpl                     # Dollar exchange rate before rescaling
let raw_wg = (1 + wg) / gpl - 1           # Net rate of return on labour before rescaling
