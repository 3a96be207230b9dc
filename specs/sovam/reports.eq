# What a run prints. `geminate run sovam --out DIR` writes everything else.

# Harvests, herds and grain imports
report farming {
    table grain_output, net_grain_imports, meat_output, milk_output
    plot grain_output, net_grain_imports
}

# Where the planners put the land, and what more of it would be worth
report plan {
    table sown[i in fodder], land_rent, fertiliser_value
}

# What imports cost, and who goes short when the currency runs out
report trade {
    table currency, import_bill, squeeze, feed_gap
    table per_head[j in meat]
}

# National accounts
report economy {
    table income, investment
}
