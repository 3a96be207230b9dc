# Hungary trades 41 goods, in tonnes and dollars of 1980. Each follows the price of one world
# commodity, and counts as so much of it as had the same value in 1980. Only dollar trade reaches
# the world market; deliveries for roubles are fixed by contract.

set hungarian_basket within (traded, hungary.traded)  # The commodity to which each good belongs

param inflation > 0                       # Dollars of 1980 for a dollar of 1970

use "../ham2/ham2.eq" as hungary {
    world_price_index[i in hungary.traded] = sum(price_index[g] for (g, i) in hungarian_basket)
}

module hungarian_trade {
    # Lots of a world commodity in 1000 tonnes of a Hungarian good
    let content[(g, i) in hungarian_basket] : lot/kt =
        hungary.base_world_price[i] / inflation / base_price[g]

    let net_imports["hungary", g in traded] =
        -sum(content[g, i] * hungary.dollar_net_exports[i] for (g, i) in hungarian_basket)

    # The trade deficit that the government plans, and borrows abroad
    let hungarian_loan : musd = -hungary.dollar_balance_goal / inflation

    # Each Hungarian good must belong to exactly one world commodity
    check one_basket[i in hungary.traded]: sum(1 for (g, i) in hungarian_basket) == 1
}
