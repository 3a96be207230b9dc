# What is made, by whom and with what.
#
# Money is in millions of 1980 forints (mft), so a price in mft/kt reads as forints a kilogram.
# Farm services, other food and the non-food good have no weight: one "kt" of them is what a
# million forints bought in 1980. Animals are counted by carcass weight.

set commodity                                        # The 46 commodities of the paper's Table 2
set food within commodity = commodity - {"nonfood"}  # Food and agriculture
set farm_product within food                         # Commodities 1-21
set processed within food = food - farm_product      # Commodities 22-45
set consumer_good within commodity
set traded within commodity

set sector = {"farms", "processing", "rest"}
set food_sector within sector = {"farms", "processing"}

set branch                                 # Branches of socialist agriculture
set technology
set technique within (branch, technology)  # The 41 activities of the paper's Table 4
set land = {"ploughland", "pasture"}

set process                               # Activities of the food industry

set facility
set farm_facility within facility                     # Machines, plantations and buildings
set plant within facility = facility - farm_facility  # Factories of the food industry
set runs_in within (process, plant)

# The facilities of each sector
set owns within (food_sector, facility) =
    {("farms", f) for f in farm_facility} | {("processing", f) for f in plant}

let years = t - 1980                      # Years since the base year

function compound(rate, span) = (1 + rate)^span
