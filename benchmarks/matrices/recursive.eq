# A farm plan solved year after year; each year's coefficients follow from the plan before.
model recursive
time 1 .. 500

set crop
set tech
set animal
set fodder within crop
set nutrient
set season
set resource

param area0[crop, tech]
param herd0[animal]
param yield0[crop, tech]
param price0[crop]
param cost0[crop, tech]
param output0[animal]
param worth0[animal]
param food0[crop]
param labour0[season]
param upkeep[animal]
param content[nutrient, fodder]
param need[nutrient, animal]
param work[season, crop, tech]
param herd_work[season, animal]
param wage[season]
param use[resource, crop, tech]
param endowment[resource]
param weather[crop](t)
param market[crop](t)
param health[animal](t)
param workforce(t)

let sown0[c in crop] = sum(area0[c, k] for k in tech)
let sown_before[c in crop] = sum(area[c, k](t - 1) for k in tech)
let scale[c in crop] = sown_before[c] / sown0[c]
let price[c in crop] = price0[c] * market[c] / sqrt(scale[c])
let yield[c in crop, k in tech] = yield0[c, k] * weather[c] * scale[c]^-0.05
let worth[a in animal] = worth0[a] * sqrt(herd0[a] / herd[a](t - 1))

module plan {
    var area[crop, tech] >= 0
    var herd[animal] >= 0
    var feed[fodder, animal] >= 0
    var sell[crop] >= 0
    var buy[crop] >= 0
    var deliver[animal] >= 0
    var hire[season] >= 0
    init area[c in crop, k in tech] = area0[c, k]
    init herd[a in animal] = herd0[a]

    minimize net_cost:
        sum(cost0[c, k] * workforce * area[c, k] for c in crop for k in tech)
        + sum(1.3 * price[c] * buy[c] - price[c] * sell[c] for c in crop)
        + sum(upkeep[a] * herd[a] - worth[a] * deliver[a] for a in animal)
        + sum(wage[s] * hire[s] for s in season)

    harvest[c in crop]:
        sum(yield[c, k] * area[c, k] for k in tech)
        + buy[c]
        - sell[c]
        - sum(feed[c, a] for a in animal if c in fodder)
        >= food0[c] * workforce
    product[a in animal]: output0[a] * health[a] * herd[a] >= deliver[a]
    diet[n in nutrient, a in animal]:
        sum(content[n, f] * feed[f, a] for f in fodder) >= need[n, a] * herd[a]
    labour[s in season]:
        sum(work[s, c, k] * area[c, k] for c in crop for k in tech)
        + sum(herd_work[s, a] * herd[a] for a in animal)
        - hire[s]
        <= labour0[s] * workforce
    resources[r in resource]:
        sum(use[r, c, k] * area[c, k] for c in crop for k in tech) <= endowment[r]
    area_max[c in crop]: sum(area[c, k] for k in tech) <= 1.1 * sown_before[c]
    area_min[c in crop]: sum(area[c, k] for k in tech) >= 0.9 * sown_before[c]
    tech_max[k in tech]:
        sum(area[c, k] for c in crop) <= 1.1 * sum(area[c, k](t - 1) for c in crop) + 5
    herd_max[a in animal]: herd[a] <= 1.08 * herd[a](t - 1)
    herd_min[a in animal]: herd[a] >= 0.92 * herd[a](t - 1)
}
