# GM-A-2: producer prices draw farm output towards the plan, within a band around its cost.
# Prices of processed food follow cost alone.

# Farm services compete with the non-food good, whose price is the unit of account
set steered within farm_product = farm_product - {"farm_services"}

param output_tolerance >= 0 = 0.02          # Deviation from the plan that is let pass [devpp]
param least_margin = 0                      # Of price over unit cost
param most_farm_margin = 0.3
param most_processing_margin = 0.1
param price_step[food] >= 0, < 1 = 0.03     # Yearly change, as a share of the price [δ1]
param price_decree[food](t) > 0, default 1  # Multiplies the next year's price, on top of the rules

state price[i in commodity] : mft/kt = base_price[i]  # Producer price [ppr]
init price[i in commodity] = base_price[i]

# 1 to raise a price, -1 to cut it, 0 to hold it. A price is never pushed further out of its band,
# and returns to the band when quantities give no reason to move it.
function price_move(raise_wanted, cut_wanted, too_low, too_high) =
    if raise_wanted then (if too_high then 0 else 1)
    else if cut_wanted then (if too_low then 0 else -1)
    else if too_low then 1
    else if too_high then -1
    else 0

module producer_prices {
    let profit_margin[i in food] = price[i] / unit_cost[i] - 1

    let producer_move[food] default 0
    let producer_move[i in steered] = price_move(
        output[i] < (1 - output_tolerance) * planned_output[i],
        output[i] > (1 + output_tolerance) * planned_output[i],
        profit_margin[i] < least_margin,
        profit_margin[i] > most_farm_margin
    )
    let producer_move[i in processed] =
        if profit_margin[i] < least_margin then 1
        else if profit_margin[i] > most_processing_margin then -1
        else 0

    next price[i in food] = price_decree[i] * price[i] * (1 + price_step[i] * producer_move[i])
    next price["nonfood"] = price["nonfood"]
}
