# Soviet agriculture in the 1980s: the planners sow, the weather decides, and stocks, imports and
# herds take up the difference. After Iakimets and Lebedev (1985), "Revised Version of the SOVAM".
model sovam
time 1981 .. 1990

# What there is
use "commodities.eq"
use "crops.eq"
use "feed.eq"
use "trade.eq"

# What happens in a year
use "consumption.eq"
use "planning.eq"
use "adjustment.eq"
use "exchange.eq"
use "livestock.eq"
use "balances.eq"
use "policy.eq"

# What to ask and what to show
use "scenarios.eq"
use "reports.eq"
