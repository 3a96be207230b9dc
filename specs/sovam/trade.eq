# The world market deals in 10 baskets, the country in 17 commodities (Table 1, sections 3 and 5).
# A lot is a basket's own unit: 1000 tonnes, of protein for other_animal and protein_feed, or a
# million dollars' worth for other_food, non_food and non_agriculture. musd is a million US dollars
# of 1970.

set traded = {
    "wheat", "rice", "coarse_grain", "beef_and_mutton", "dairy", "other_animal", "protein_feed",
    "other_food", "non_food", "non_agriculture"
}
set farm_traded within traded = traded - {"non_agriculture"}
set basket within (farm_traded, commodity)  # Green feed is in none

param weight[basket] : lot/kt > 0
param world_price[traded](t) : musd/lot > 0
param currency(t) : musd >= 0             # Hard currency available for farm imports (R)
param export_limit[commodity] : kt >= 0   # The most that a plan may count on selling abroad

module aggregation {
    # Last year's world price, which is what the planners know
    let known_price[i in commodity] : musd/kt =
        sum(weight[g, i] * world_price[g](t - 1) for (g, i) in basket)

    # Net imports asked of the world market
    let request[g in farm_traded] : lot = sum(weight[g, i] * wanted_imports[i] for (g, i) in basket)
}

module splitting {
    # Imports and exports wanted within a basket, added up without their signs
    let turnover[g in farm_traded] : lot =
        sum(weight[g, i] * abs(wanted_imports[i]) for (g, i) in basket)

    # What the exchange refused, as a share of that turnover
    let refused[g in farm_traded] =
        if turnover[g] > 0 then (request[g] - net_imports[g]) / turnover[g] else 0

    # Actual imports; negative for exports
    let imports[i in commodity] : kt =
        wanted_imports[i] - abs(wanted_imports[i]) * sum(refused[g] for (g, i) in basket)

    # Net farm imports at this year's prices
    let import_bill : musd = sum(world_price[g] * net_imports[g] for g in farm_traded)

    # Trade must have the same value in both lists of commodities
    check same_value:
        sum(world_price[g] * weight[g, i] * imports[i] for (g, i) in basket) ~= import_bill
}
