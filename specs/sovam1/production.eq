# The yearly plan: consumption as near to its targets as the means allow (section 4.2).
# Each technology is one of the discrete yield levels that keep the constraints linear.

set substance within nutrient = {"feed_units", "protein"}

param acreage_step >= 0, <= 1 = 0.05           # Largest yearly change of acreage (σ)
param ration_limit[product, bulky] >= 0, <= 1  # Largest share of a feed in the ration (λ)
param crop_priority >= 0, <= 1 = 0.5           # Weight of crops against livestock products (α)
param thrift : bn_rub/musd >= 0 = 0.00001      # A slight dislike of imports, which breaks ties

module production {
    var area[crop, technology] : kha >= 0                       # Acreage (x)
    var planned_feed[crop] : kt >= 0                            # Crops set aside for feed (w)
    var planned_livestock[j in product] : kt >= base_output[j]  # Livestock output (y)
    var planned_imports[i in commodity] : kt >= -export_limit[i]  # Negative for exports (z)
    var planned_consumption[commodity] : kt >= 0                # What people are to get (d)

    init area[i in crop, k in technology] = if k in upgraded then 0 else base_area[i]

    # With these weights, missing a target by a given share costs in proportion to its value
    let urgency[i in consumed] : bn_rub/kt^2 =
        (if i in crop then crop_priority else 1 - crop_priority) * domestic_price[i] / target[i]
    let planned_bill : musd = sum(known_price[i] * planned_imports[i] for i in commodity)

    # Weighted distance from the targets (1)
    minimize distance:
        sum(urgency[i] * (target[i] - planned_consumption[i])^2 for i in consumed)
        + thrift * planned_bill

    # A. Crop production: (2a) and (6) to (8)

    let sown[i in crop] : kha = sum(area[i, k] for k in technology)
    let planned_harvest[i in crop] : kt = sum(yield[i, k] * area[i, k] for k in technology)

    fertiliser_use: sum(dose[k] * area[i, k] for i in crop for k in technology) <= extra_fertiliser
    total_area: sum(sown[i] for i in crop) == land
    inertia[i in crop]:
        (1 - acreage_step) * sown[i](t - 1) <= sown[i] <= (1 + acreage_step) * sown[i](t - 1)

    # B. Feed and livestock: (9) to (11)

    let cake : kt = sum(cake_protein[i] * planned_harvest[i] for i in crop)  # Protein in oil cake
    let feed_need[n in substance] : kt =
        sum(feed_norm[j, n] * planned_livestock[j] for j in product)

    feed_balance[n in substance]:
        sum(feed_content[i, n] * planned_feed[i] for i in fodder)
        + pasture[n]
        + outside_feed[n]
        + (if n == "protein" then cake else 0)
        >= feed_need[n]
    ration[i in bulky, n in substance]:
        feed_content[i, n] * planned_feed[i]
        <= sum(ration_limit[j, i] * feed_norm[j, n] * planned_livestock[j] for j in product)
    not_fodder[i in crop - fodder]: planned_feed[i] == 0
    meat_mix[(a, b) in meat_pair]:
        planned_livestock[a] + substitution[a, b] * planned_livestock[b] >= meat_floor[a, b]

    # C. Balances: (12) and (13)

    crop_use[i in crop]:
        usable[i] * planned_harvest[i] + planned_imports[i]
        == planned_consumption[i] + planned_feed[i] + seed_rate[i] * sown[i]
    product_use[j in product]:
        usable[j] * planned_livestock[j] + planned_imports[j] == planned_consumption[j]
    not_food[i in feed_only]: planned_consumption[i] == 0

    # D. Trade: (14) and (15)

    budget: planned_bill <= currency
    meat_trade[(a, b) in meat_pair]: planned_imports[a] >= import_ratio[a, b] * planned_imports[b]
    not_traded: planned_imports["green_feed"] == 0
}
