# The six policy instruments (a-f), and the means that the government is given to work them.

# a. Government imports

param G1 : 1/yr >= 0 = 2                    # Import orders for each tonne that the reserve is short
# Import orders for each tonne a year by which the shortfall grows
param G2 : 1 >= 0 = 0.2
param import_limit[staple](t) : kt/yr >= 0  # Most that the government will order

# b. Import quotas

param quota[under_quota](t) : kt/yr > 0   # Most that may be imported

# c. Purchases and sales

# Sales, in % of urban use, for each 1% that the price is above target
param G3 : 1 >= 0 = 2
# Sales, in % of urban use, for each 1% a year by which that gap grows
param G4 : yr >= 0 = 0.02
param target_level[i in staple](t) : won/kg > 0 = base_price[i]  # Mean price sought (PD1)
param swing_allowed[staple](t) : 1 >= 0 = 0.5  # Share of the usual swing left in the target (PD2)
# Share of one target's effect on the other staple that is offset
param decoupling : 1 >= 0 = 0

# d. Reserves

param reserve_target[staple](t) : kt >= 0  # Desired government stock (GINVD)

# e. Tariffs

param tariff[under_quota](t) : 1 >= 0     # Duty as a share of the landed price

# f. Cash or credit

param cash_share[staple](t) : 1 >= 0, <= 1 = 0.3  # Share of imports paid for in cash (PCTCSH)

# The means

param capacity_target(t) : kt >= 0 = 1800  # Desired warehouse space (CAPIND)
param bank_transfer(t) : bn_won/yr = 0     # Paid into the account by the Bank of Korea (RBOK)
