# A year of production, storage and shipping: text labels, filters, and a lag along the weeks.
model network

set product
set plant
set market
set week
set lane within (plant, market)

param freight[lane]
param rate[product, plant]                # Units an hour; 0 where the plant cannot make the product
param demand[product, market, week]
param hours[plant]

var make[g in product, p in plant, week if rate[g, p] > 0] >= 0
var keep[g in product, p in plant, week if rate[g, p] > 0] >= 0
var ship[g in product, (p, m) in lane, week if rate[g, p] > 0] >= 0
var short[product, market, week] >= 0

minimize cost:
    sum(
        freight[p, m] * ship[g, p, m, w]
        for g in product for (p, m) in lane for w in week if rate[g, p] > 0
    )
    + sum(0.1 * keep[g, p, w] for g in product for p in plant for w in week if rate[g, p] > 0)
    + sum(50 * short[g, m, w] for g in product for m in market for w in week)

balance[g in product, p in plant, w in week if rate[g, p] > 0]:
    keep[g, p, w]
    == (if w == first(week) then 0 else keep[g, p, pred(w)])
        + make[g, p, w]
        - sum(ship[g, p, m, w] for (p, m) in lane)
meet[g in product, m in market, w in week]:
    sum(ship[g, p, m, w] for (p, m) in lane if rate[g, p] > 0) + short[g, m, w] >= demand[g, m, w]
capacity[p in plant, w in week]:
    sum(make[g, p, w] / rate[g, p] for g in product if rate[g, p] > 0) <= hours[p]
