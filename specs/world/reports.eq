# What a run shows.

module totals {
    let net_grain_imports[c in trader] : lot = sum(net_imports[c, g] for g in grain)
    # Closing stocks of the eight regions
    let grain_stocks : lot = sum(closing_stock[r, g] for r in region for g in grain)
}

# World prices, in 1970 dollars a kilogram and as multiples of 1980
report prices {
    table price[g in farm_good], price_index[g in farm_good]
    plot price_index[g in grain]
}

# Who buys grain and who sells it
report grain_trade {
    table net_grain_imports, grain_stocks
    plot net_grain_imports
}

# The two national models at these prices
report countries {
    table ussr.grain_output, ussr.meat_output, ussr.import_bill
    table hungary.dollar_exports, hungary.dollar_imports, hungarian_loan
}
