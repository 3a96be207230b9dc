# What a run prints; letters are the paper's. `geminate run kass --out DIR` writes everything else.

# The course of the market, step by step
report market {
    plot price, government_sales, stock, trader_stock, spare_room
}

# Prices in the year that ends on each 1 January
report prices {
    table mean_price, price_swing, unsteadiness
}

# Farms and towns in the year that ends on each 1 January
report households {
    table farm_income, income_per_head, grain_index, consumer_index, calories, protein
}

# Imports and debt in the year that ends on each 1 January
report abroad {
    table imported, exchange_deficit, total_deficit, loans_outstanding, loan_payments
}

# The grain account in the year that ends on each 1 January
report account {
    table operating_cost, net_revenue, cash
}
