# World farm trade in the 1980s: two national models and eight regions meet at the prices that
# clear every market. After the linked system for which Iakimets and Lebedev (1985) built SOVAM.
model world
time 1981 .. 1990

# What is traded
use "commodities.eq"

# Who trades
use "ussr.eq"
use "hungary.eq"
use "regions.eq"

# Where they meet
use "market.eq"

# What to ask and what to show
use "scenarios.eq"
use "reports.eq"
