# Ramsey growth with perfect foresight.
model ramsey

param horizon = 20
set year = 0 .. horizon

param alpha > 0, < 1                      # Capital's share of output
param beta > 0, < 1                       # Discount factor
param delta >= 0, <= 1                    # Depreciation
param sigma > 0                           # Inverse of the elasticity of substitution
param k0 > 0                              # Capital in year 0
param productivity[year] > 0, default 1

switch method in {"planner", "euler"} = "planner"

function utility(c) = if sigma == 1 then log(c) else (c^(1 - sigma) - 1) / (1 - sigma)

var capital[year] >= 0, start k0
var consumption[year] >= 0, start 0.1

let output[y in year] = productivity[y] * capital[y]^alpha
let saved[y in year] = output[y] + (1 - delta) * capital[y] - consumption[y]
let welfare = sum(beta^y * utility(consumption[y]) for y in year)
let gross_return[y in year] = alpha * output[y] / capital[y] + 1 - delta

initial: capital[0] == k0
accumulation[y in year if y < horizon]: capital[y + 1] == saved[y]
terminal: saved[horizon] == 0

when method == "planner" {
    maximize objective: welfare
} else {
    euler[y in year if y < horizon]:
        consumption[y]^-sigma == beta * consumption[y + 1]^-sigma * gross_return[y + 1]
}

scenario boom {
    productivity[y in year if y >= 10] *= 1.1
}

scenario durable {
    delta = 0.1
    sigma = 2
}

report path {
    table capital, consumption, welfare
}
