# The base leans gently against the price. These do less, do more, or meet bad luck.

# The government neither trades nor imports rice and barley, and builds nothing
scenario no_intervention {
    G3 = 0
    G4 = 0
    import_limit[i in staple] = 0
    capacity_target = opening_capacity
}

# A flat target, defended hard, with the reserves and the space to do it
scenario stabilisation {
    G3 = 6
    swing_allowed[i in staple] = 0
    reserve_target[i in staple] *= 1.5
    capacity_target = 3000
}

# The same policy with no more space than the opening stocks need
scenario small_warehouse extends stabilisation {
    opening_capacity = 800
    capacity_target = 800
    reserve_target[i in staple] = opening_stock[i]
}

# The rice crop of 1974 falls short by as much as that of 1980 did
scenario failed_harvest {
    weather["rice", 1974] = 0.78
}

# Rice is made cheaper from 1974, and barley's price falls with it
scenario cheap_rice {
    target_level["rice"](1974 ..) *= 0.9
}

# The same, but the government takes up the barley that the towns no longer want
scenario rice_only extends cheap_rice {
    decoupling = 1
}
