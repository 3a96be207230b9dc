# The 17 farm commodities (Table 1). kt is 1000 tonnes and kha 1000 hectares.

set commodity
set crop within commodity
set product within commodity              # Livestock products

set grain within crop = {"wheat", "rice", "coarse_grain"}
set meat within product = {"beef_and_mutton", "pork", "poultry"}
set feed_only within crop = {"green_feed", "protein_feed"}
set consumed within commodity = commodity - feed_only  # Eaten or worn by people

param base_year = 1980
param loss_share[commodity] >= 0, < 1     # Share of output lost (ω, χ)
param farm_use_share[product] >= 0, < 1   # Share of output used up on the farm (ν)
param base_output[product] : kt > 0       # Livestock output in the base year

# Share of output that is left to eat, feed, sow or sell
let usable[commodity]
let usable[i in crop] = 1 - loss_share[i]
let usable[j in product] = 1 - loss_share[j] - farm_use_share[j]
