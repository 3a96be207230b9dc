# The options of each switch stand in the paper's order: its kpri = 4 is the fourth.

# How variable consumption responds to prices
switch kcof in {"cobb_douglas", "fixed_proportions", "ces"} = "ces"
# Where the weights of variable consumption come from
switch kcoc in {"supplied", "like_fixed"} = "like_fixed"
# How net investment relates to consumption
switch kinv in {"proportional", "constant", "substitute"} = "proportional"
# The profit in producer prices
switch kpri in {
    "no_profit", "supplied_markup", "supplied_amount", "calibrated_markup", "calibrated_amount",
    "base_markup"
} =
    "no_profit"
# How labour and capital substitute for each other
switch kpft in {"cobb_douglas", "ces"} = "ces"
# Where the weight of labour comes from
switch kpfc in {"supplied", "calibrated"} = "calibrated"
# Rouble trade responds to prices, or has fixed volumes and one of three rules for its prices
switch krtr in {"flexible", "constant_rate", "tied_to_dollar", "like_substitutes"} = "flexible"
# Where a gain shows up
switch kobj in {"real_income", "dollar_balance", "rouble_balance"} = "real_income"
# Whether rouble trade is kept apart from dollar trade
switch ktra in {"one_area", "two_areas"} = "one_area"
# Whether noncompetitive imports are kept apart from competitive ones
switch kcim in {"separate", "merged"} = "merged"
# How dollar imports combine with home supply
switch kdim in {"additive", "ces", "ces_marginal"} = "ces"
# What limits dollar exports
switch kdex in {"demand", "supply", "demand_and_supply", "optimal_tax"} = "supply"

when kobj == "rouble_balance" and ktra == "one_area" {
    error "kobj = rouble_balance needs ktra = two_areas: with one area there is no rouble balance"
}
when kobj == "rouble_balance" and krtr != "flexible" {
    error "kobj = rouble_balance needs krtr = flexible: with fixed volumes the balance cannot move"
}
when ktra == "one_area" and krtr != "flexible" {
    warning "krtr has no effect unless ktra = two_areas"
}
when kdim == "ces_marginal" and (ktra == "one_area" or krtr == "like_substitutes") {
    warning "kdim = ces_marginal equals kdim = ces when ktra = one_area or krtr = like_substitutes"
}
when krtr == "constant_rate" and kobj == "dollar_balance" and ktra == "two_areas" {
    warning "krtr = constant_rate equals krtr = tied_to_dollar when kobj = dollar_balance"
}
