# Which power plants to run in each hour, at least cost.
model commitment

set plant
set hour                                  # Numbered from 1

param demand[hour] : MW >= 0
param min_output[plant] : MW >= 0
param max_output[plant] : MW >= 0
# Largest change from one hour to the next, starts and stops included
param ramp[plant] : MW >= 0
param min_up[plant] >= 1                    # Hours that it must run once started
param min_down[plant] >= 1                  # Hours that it must rest once stopped
param fuel_cost[plant] : usd/MW             # For one hour
param running_cost[plant] : usd             # For each hour that it is on
param start_cost[plant] : usd
param initial_output[plant] : MW default 0  # In the hour before the first

module schedule {
    var on[plant, hour] binary
    var start[plant, hour] binary
    var stop[plant, hour] binary
    var output[plant, hour] : MW >= 0

    let was_on[g in plant, h in hour] = if h == 1 then initial_output[g] > 0 else on[g, h - 1]
    let previous[g in plant, h in hour] : MW =
        if h == 1 then initial_output[g] else output[g, h - 1]

    minimize cost: sum(
        fuel_cost[g] * output[g, h] + running_cost[g] * on[g, h] + start_cost[g] * start[g, h]
        for g in plant for h in hour
    )

    balance[h in hour]: sum(output[g, h] for g in plant) == demand[h]
    at_least[g in plant, h in hour]: output[g, h] >= min_output[g] * on[g, h]
    at_most[g in plant, h in hour]: output[g, h] <= max_output[g] * on[g, h]

    switching[g in plant, h in hour]: on[g, h] - was_on[g, h] == start[g, h] - stop[g, h]
    stay_up[g in plant, h in hour]:
        sum(start[g, k] for k in hour if h - min_up[g] < k <= h) <= on[g, h]
    stay_down[g in plant, h in hour]:
        sum(stop[g, k] for k in hour if h - min_down[g] < k <= h) <= 1 - on[g, h]
    ramping[g in plant, h in hour]: -ramp[g] <= output[g, h] - previous[g, h] <= ramp[g]
}

scenario dear_gas {
    fuel_cost["gas"] *= 2
}

report plan {
    table on, output, cost
}
