# GM-A-3: consumer prices draw the diet towards the desired one, within a band around their usual
# ratio to producer prices.

param base_consumer_price[consumer_good] : mft/kt > 0
param diet_trend[consumer_good]           # Desired yearly growth of consumption per head [itci]
param diet_tolerance >= 0 = 0.04          # Deviation from the desired diet that is let pass [devtc]
param markup_tolerance >= 0 = 0.15        # Half the width of the band [devcp]
param consumer_price_step >= 0, < 1 = 0.03  # Yearly change, as a share of the price [δ2]

state consumer_price[i in consumer_good] : mft/kt = base_consumer_price[i]  # Consumer price [pc]

module consumer_prices {
    # Kilograms a year [CP]
    let per_head[i in consumer_good] : kt/million = consumption[i] / population
    # Desired kilograms a year [ITC]
    let desired_per_head[i in consumer_good] : kt/million =
        base_consumption[i] / base_population * compound(diet_trend[i], years)

    # Consumer price over producer price, as a multiple of that ratio in 1980
    let markup_index[i in consumer_good] =
        consumer_price[i] / price[i] / (base_consumer_price[i] / base_price[i])

    let consumer_move[consumer_good] default 0
    let consumer_move[i in consumer_good - {"nonfood"}] = price_move(
        per_head[i] > (1 + diet_tolerance) * desired_per_head[i],
        per_head[i] < (1 - diet_tolerance) * desired_per_head[i],
        markup_index[i] < 1 - markup_tolerance,
        markup_index[i] > 1 + markup_tolerance
    )

    next consumer_price[i in consumer_good] =
        consumer_price[i] * (1 + consumer_price_step * consumer_move[i])
}
