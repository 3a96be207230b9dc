# Closing the year's balances (section 3). A cut in imports of feed falls on the animals, and any
# other cut on consumers.

set bought_feed within fodder = {"coarse_grain", "protein_feed"}

module balances {
    let import_cut[i in commodity] : kt = wanted_imports[i] - imports[i]

    # Share of the planned protein that failed to arrive
    let feed_gap =
        sum(feed_content[i, "protein"] * import_cut[i] for i in bought_feed) / feed_need["protein"]

    let output[commodity] : kt
    let output[i in crop] = harvest[i]
    let output[j in product] = livestock[j]

    let feed[i in crop] : kt =
        planned_feed[i] + extra_feed[i] - (if i in bought_feed then import_cut[i] else 0)
    let consumption[i in commodity] : kt =
        planned_consumption[i]
        + extra_consumption[i]
        - (if i in bought_feed then 0 else import_cut[i])

    # Every tonne grown or bought must be eaten, fed, sown, lost or stored
    check crop_balance[i in crop]:
        output[i] + imports[i]
        ~= consumption[i] + feed[i] + seed_rate[i] * sown[i] + loss_share[i] * output[i]
            + stock_change[i]

    # Every tonne produced or bought must be consumed, lost, used on the farm or stored
    check product_balance[j in product]:
        output[j] + imports[j]
        ~= consumption[j] + (loss_share[j] + farm_use_share[j]) * output[j] + stock_change[j]

    # The shock is too large for the model's rules: they leave less than nothing to consume
    expect something_left[i in consumed]: consumption[i] >= 0

    # The shock is too large for the model's rules: they leave less than nothing to feed
    expect something_fed[i in fodder]: feed[i] >= 0
}

# The totals that data/history.csv holds for the real USSR
module totals {
    let grain_output : kt = sum(output[i] for i in grain)  # Wheat, milled rice and coarse grain
    let meat_output : kt = sum(output[j] for j in meat)    # Carcass weight
    let milk_output : kt = output["dairy"]
    let net_grain_imports : kt = sum(imports[i] for i in grain)
}

let per_head[i in consumed] : kt/m_people = consumption[i] / population  # Kilograms a year
