# Three shocks, each on top of the weather, prices and currency of the real 1980s.

# The good harvests of 1986 and 1987 fail
scenario drought {
    weather[i in grain](1986 .. 1987) *= 0.75
    weather["green_feed"](1986 .. 1987) *= 0.875
}

# Grain costs half as much again from 1984
scenario dear_grain {
    world_price[g in {"wheat", "rice", "coarse_grain"}](1984 ..) *= 1.5
}

# Hard currency is halved from 1984
scenario less_currency {
    currency(1984 ..) *= 0.5
}
