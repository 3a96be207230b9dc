# CT-2: consumers divide their spending by Leser's demand system.

param demand_exponent[consumer_good] >= 0  # Near 1 for a necessity, 0 for the non-food good [c2]

# A good's weight in the budget, with price and income per head as multiples of 1980
function leser(base_share, price_index, income_index, exponent) =
    base_share * (price_index / income_index)^exponent

module demand {
    let base_budget_share[i in consumer_good] =
        base_consumer_price[i] * base_consumption[i] / base_spending
    let base_spending_per_head : mft/million = base_spending / base_population
    let relative_price[i in consumer_good] = consumer_price[i] / base_consumer_price[i]

    let demand_weight[i in consumer_good] = leser(
        base_budget_share[i],
        relative_price[i],
        spending / population / base_spending_per_head,
        demand_exponent[i]
    )
    # Share of each good in spending [ρ]
    let budget_share[i in consumer_good] =
        demand_weight[i] / sum(demand_weight[j] for j in consumer_good)
    # What consumers would buy [TC]
    let demand[i in consumer_good] : kt = budget_share[i] * spending / consumer_price[i]
}
