# What a run prints. `geminate run sovam1 --out DIR` writes everything else.

# Harvests, herds and grain imports
report farming {
    table grain_output, net_grain_imports, meat_output, milk_output
    plot grain_output, net_grain_imports
}

# Where the plan puts the land, and the grain in store
report plan {
    table sown[i in fodder], stock[i in grain]
}

# What imports cost, and who goes short when the currency runs out
report trade {
    table currency, planned_bill, import_bill, feed_gap
    table per_head[j in meat]
}
