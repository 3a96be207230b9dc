# Korea's grain market in the 1970s: the government buys, stores, imports and sells rice and barley
# to steady their prices. After Manetsch and Kim (1972), "Description of a Preliminary Grain
# Management System Model". Numbers in brackets are its equations; capitals are its names.
model kass
time 1972 .. 1980 step 0.025 : yr

# What there is, and what the government decides
use "conventions.eq"
use "country.eq"
use "instruments.eq"

# The private sector
use "production.eq"
use "demand.eq"
use "storage.eq"
use "quotas.eq"
use "market.eq"

# The government
use "operations.eq"
use "imports.eq"
use "loans.eq"
use "warehouses.eq"
use "accounts.eq"

# What must hold, what to ask and what to show
use "balances.eq"
use "indicators.eq"
use "scenarios.eq"
use "reports.eq"
