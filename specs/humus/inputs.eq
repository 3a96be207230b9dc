set sector

# The base year's input-output table. In a matrix, the row is the product and the column its user.

param A[sector, sector] >= 0              # Intermediate use of home goods and competitive imports
param inv[sector]                         # Their use for gross investment
param cons[sector] >= 0                   # Their use for consumption
param md0[sector] >= 0                    # Competitive dollar imports
param zd0[sector] >= 0                    # Dollar exports
param wages[sector] > 0                   # Wage bill
param dep[sector] >= 0                    # Depreciation
param os[sector]                          # The rest of the column: net surplus and net taxes

# Flows that a table need not have.

param mr0[sector] >= 0, default 0          # Competitive rouble imports
param zr0[sector] >= 0, default 0          # Rouble exports
param Amb[sector, sector] >= 0, default 0  # Intermediate use of noncompetitive imports
param invmb[sector] default 0              # Their use for gross investment
param consmb[sector] >= 0, default 0       # Their use for consumption
param mbd0[sector] >= 0, default 0         # Noncompetitive dollar imports
param mbr0[sector] >= 0, default 0         # Noncompetitive rouble imports

# What a table does not tell. These formulas are assumptions, under which the default setting
# reproduces the table; data override them.

param wg0 > -1 = 0                                # Reference rate of return on labour
param r0 = 0.1                                    # Reference rate of return on net capital
param l0[j in sector] > 0 = wages[j]              # Labour
param k0[j in sector] > 0 = os[j] / r0            # Gross capital
param knet[sector] >= 0 = 1                       # Net capital per unit of gross capital
param repl0[j in sector] >= 0 = dep[j]            # Replacement investment
param chmf0[i in sector] >= 0 = 0.75 * cons[i]    # Fixed consumption of the composite good
param cmbf0[i in sector] >= 0 = 0.75 * consmb[i]  # Fixed consumption of noncompetitive imports
param col > 0 = 1                                 # Factor on fixed consumption
param zdef[sector] > 0 = 1                        # Home value of the exports that earn one dollar
param zref[sector] > 0 = 1                        # Home value of the exports that earn one rouble

# Elasticities. Those of exports are negative: exports fall when the home price rises.

param elco >= 0                           # Between goods in variable consumption
param elci >= 0                           # Between variable consumption and net investment
param sigma[sector] >= 0                  # Between labour and capital
param mdel[sector] >= 0                   # Between dollar imports and home supply
param mrel[sector] >= 0                   # Between rouble imports and home supply
param mbrel[sector] >= 0                  # Between the two sources of noncompetitive imports
param zrel[sector] <= 0                   # Of rouble exports
param zdeld[sector] <= 0                  # Of the demand for dollar exports
param zdels[sector] <= 0                  # Of the supply of dollar exports

# Inputs that only some settings require.

when kcoc == "supplied" {
    param ckhm[sector] >= 0               # Weight of the composite good in variable consumption
} else {
    param ckhm[sector] default 0          # Read only when kcoc = supplied
}
param ckmb[sector] >= 0, default 0        # Weight of noncompetitive imports, when kcoc = supplied

when kpfc == "supplied" {
    param ksz[sector] > 0, < 1            # Weight of labour against capital
} else {
    param ksz[sector] default 0           # Read only when kpfc = supplied
}

when kpri == "supplied_markup" {
    param profr[sector] > -1              # Profit per unit of cost
} else {
    param profr[sector] default 0         # Read only when kpri = supplied_markup
}

when kpri == "supplied_amount" {
    param profc[sector]                   # Profit per unit of output
} else {
    param profc[sector] default 0         # Read only when kpri = supplied_amount
}

# World prices in foreign currency, and taxes as factors. All are 1 in the base year.

param pwzd[sector] > 0 = 1                # World price of dollar exports
param pwzr[sector] > 0 = 1                # World price of rouble exports
param pwmd[sector] > 0 = 1                # World price of competitive dollar imports
param pwmr[sector] > 0 = 1                # World price of competitive rouble imports
param pwmbd[sector] > 0 = 1               # World price of noncompetitive dollar imports
param pwmbr[sector] > 0 = 1               # World price of noncompetitive rouble imports
param txh[sector] > 0 = 1                 # Tax factor on production
param txmd[sector] > 0 = 1                # Tariff factor on competitive dollar imports
param txmr[sector] > 0 = 1                # Tariff factor on competitive rouble imports
param txmbd[sector] > 0 = 1               # Tariff factor on noncompetitive dollar imports
param txmbr[sector] > 0 = 1               # Tariff factor on noncompetitive rouble imports
param txzd[sector] > 0 = 1                # Subsidy factor on dollar exports
param txzr[sector] > 0 = 1                # Subsidy factor on rouble exports
param txchm[sector] > 0 = 1               # Tax factor on consumption of the composite good
param txcmb[sector] > 0 = 1               # Tax factor on consumption of noncompetitive imports
