# The weather upsets the plan. Grain stocks take the first blow and imports the rest (section 4.2).

set stored within crop = {"wheat", "coarse_grain"}
set table_crop within crop = {"vegetable_oil", "sugar", "vegetables", "fruit"}

state stock[stored] : kt                  # Opening stock (S)

# A stock cannot hold less than nothing
check in_stock[i in stored]: stock[i] >= 0

module adjustment {
    let harvest[i in crop] : kt = weather[i] * planned_harvest[i]
    let windfall[i in crop] : kt = harvest[i] - planned_harvest[i]  # Negative in a bad year
    let surplus[i in crop] : kt = usable[i] * windfall[i]  # The windfall after losses

    # Feed

    # Change in feed use, before the exchange
    let extra_feed[crop] : kt default 0
    let extra_feed["wheat"] = (feed_share["wheat"] - loss_share["wheat"]) * windfall["wheat"]
    let extra_feed[i in bulky] = max(surplus[i], -planned_feed[i])
    let extra_feed["coarse_grain"] =
        -extra_feed["wheat"] - sum(grain_worth[i] * extra_feed[i] for i in bulky)
    let extra_feed["protein_feed"] = surplus["protein_feed"] + extra_imports["protein_feed"]

    # Grain to spare; for coarse grain, the grain equivalent of all the feed to spare (Q)
    let spare[i in stored] : kt = surplus[i] - extra_feed[i]

    # Protein to spare, once coarse grain has made up for the bulky feeds
    let spare_protein : kt =
        surplus["protein_feed"]
        + sum(cake_protein[i] * windfall[i] for i in crop)
        + sum(
            (feed_content[i, "protein"] - grain_worth[i] * feed_content["coarse_grain", "protein"])
            * extra_feed[i]
            for i in bulky
        )

    # Stocks

    let stock_change[commodity] : kt default 0
    let stock_change[i in stored] = max(spare[i], -stock[i])
    next stock[i in stored] = stock[i] + stock_change[i]

    # Imports

    # Rice, cotton and livestock products are traded as planned
    let extra_imports[commodity] : kt default 0
    let extra_imports[i in stored] = stock_change[i] - spare[i]
    let extra_imports["potato"] = extra_feed["potato"] - surplus["potato"]
    let extra_imports[i in table_crop] = max(-surplus[i], -planned_imports[i])
    let extra_imports["protein_feed"] = max(-spare_protein, -planned_imports["protein_feed"])

    let wanted_imports[i in commodity] : kt = planned_imports[i] + extra_imports[i]

    # Whatever feed, stocks and imports do not take up falls to consumers
    let extra_consumption[commodity] : kt default 0
    let extra_consumption[i in table_crop | {"rice", "cotton"}] = surplus[i] + extra_imports[i]
}
