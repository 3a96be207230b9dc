# The 10 commodities of the paper's Table 1. A lot is a commodity's own unit: 1000 tonnes, of
# protein for other_animal and protein_feed, or a million dollars' worth for other_food, non_food
# and non_agriculture. musd is a million US dollars of 1970.

set traded = {
    "wheat", "rice", "coarse_grain", "beef_and_mutton", "dairy", "other_animal", "protein_feed",
    "other_food", "non_food", "non_agriculture"
}
set farm_good within traded = traded - {"non_agriculture"}
set grain within farm_good = {"wheat", "rice", "coarse_grain"}

param base_price[traded] : musd/lot > 0   # World price of 1980
