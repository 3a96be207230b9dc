# Soviet agriculture in the 1980s, planned so as to come as near to the consumption targets as land,
# fertiliser and currency allow. After Iakimets and Kiselev (1985), "First Version of the SOVAM".
model sovam1
time 1981 .. 1990

# The same as in the revised version
use "../sovam/commodities.eq" data "../sovam/data"
use "../sovam/crops.eq"
use "../sovam/feed.eq"
use "../sovam/trade.eq"
use "../sovam/consumption.eq"
use "../sovam/balances.eq"
use "../sovam/policy.eq"
use "../sovam/scenarios.eq"

# This version's own
use "production.eq"
use "stocks.eq"
use "exchange.eq"
use "reports.eq"

# The other of the two acreage limits that the paper prints
scenario cautious {
    acreage_step = 0.005
}
