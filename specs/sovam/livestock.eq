# Feed that the exchange did not bring is missing from next year's herds (section 5).

state livestock[j in product] : kt = base_output[j]  # Livestock output (u)

module herds {
    next livestock[j in product] = (1 - feed_gap) * planned_livestock[j]
}
