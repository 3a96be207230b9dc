# A surplus goes into stock. A deficit comes out of stock and, when that is empty, from abroad
# (section 4.2, equations 16 to 29).

state stock[commodity] : kt               # Opening stock (20, 21)

# A stock cannot hold less than nothing
check in_stock[i in commodity]: stock[i] >= 0

module stocks {
    # The crop as the weather leaves it (5)
    let harvest[i in crop] : kt = weather[i] * planned_harvest[i]

    # How far the plan falls short of the target (16, 17)
    let shortfall[commodity] : kt default 0
    let shortfall[i in consumed] = target[i] - planned_consumption[i]

    # Usable output beyond what the plan counted on (18, 19)
    let surplus[commodity] : kt default 0
    let surplus[i in crop] = usable[i] * (harvest[i] - planned_harvest[i])

    # Change in feed use: bulky feeds that are missing are made up for with coarse grain
    let extra_feed[crop] : kt default 0
    let extra_feed[i in bulky] = clip(surplus[i] + stock[i], -planned_feed[i], 0)
    let extra_feed["coarse_grain"] = -sum(grain_worth[i] * extra_feed[i] for i in bulky)

    # What is left when the target is met in full; negative for a deficit (22, 23)
    let spare[i in commodity] : kt =
        surplus[i] - shortfall[i] - (if i in crop then extra_feed[i] else 0)

    let stock_change[i in commodity] : kt = max(spare[i], -stock[i])  # Stored or drawn (24 to 27)
    next stock[i in commodity] = stock[i] + stock_change[i]

    # The plan's imports and the deficit that stocks do not cover (28, 29)
    let wanted_imports[i in commodity] : kt = planned_imports[i] + stock_change[i] - spare[i]
}
