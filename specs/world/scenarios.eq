# Three shocks, each on top of the weather of the real 1980s.

# The good Soviet harvest of 1986 fails
scenario soviet_drought {
    ussr.weather[i in ussr.grain](1986) *= 0.75
    ussr.weather["green_feed"](1986) *= 0.875
}

# A quarter of North America's grain is lost in 1986
scenario american_drought {
    weather[r in {"usa", "canada"}, g in grain](1986) *= 0.75
}

# The USSR has half the hard currency from 1984
scenario less_currency {
    ussr.currency(1984 ..) *= 0.5
}
