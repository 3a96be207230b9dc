# Frozen with the first release: it touches each part of the language and of the runtime's interface.
model tour
time 2001 .. 2004 : yr

switch appetite in {"modest", "large"} = "modest"

set crop
set region = {"north", "south"}
set grown within (region, crop)
set stored within crop = crop - {"hay"}
set nothing within (region, crop) = {}
set step = 0 .. 2

param land[region] : ha > 0
param yield[grown] : t/ha >= 0
param price[crop](t) : usd/t
param lag[crop] default 1
param curve[k in step] = k^2
param cap : ha = inf

when appetite == "large" {
    param need : t = 90
} else {
    param need : t = 40
}

state stock[stored] : t
state cash : usd = 0

function share(part, whole) = if whole > 0 then part / whole else 0

module planning {
    var area[grown] : ha >= 0, <= cap
    init area[(r, c) in grown] = land[r] / 2
    let harvest[c in crop] : t = sum(yield[r, c] * area[r, c] for (r, c) in grown)
    maximize revenue: sum(price[c](t - 1) * harvest[c] for c in crop)
    room[r in region]: sum(area[r, c] for (r, c) in grown) <= land[r]
    slowly[(r, c) in grown]: 0.8 * area[r, c](t - 1) <= area[r, c] <= 1.2 * area[r, c](t - 1)
}

module trucks {
    var hired integer, >= 0
    minimize fleet: hired
    enough: 100 * hired >= load
}

module blend {
    var part[crop]
    minimize distance: sum((part[c] - ord(c))^2 for c in crop)
    whole: sum(part[c] for c in crop) == 1
}

use "buyer.eq" as town {
    offer = level
}

module market {
    var level > 0, start 1
    var aid >= 0
    let glut = max(load / 100, 1)
    cleared: town.demand + rounded == glut
    floor: level + aid >= 3 perp aid
}

procedure rounding {
    let rounded = 0
    let rank[crop] = 0
    for c in crop by -price[c] {
        rank[c] := 1 + max(rank[d] for d in crop)
        if c == first(crop) {
            rounded := rounded + 0.01 / level
        }
    }
    let halves = load
    while halves > 10 {
        halves := halves / 2
    }
}

let load : 1 = sum(harvest[c] / need for c in crop) * 40
let rent[r in region] : usd/ha = dual(room[r])
let idle = sum(reduced_cost(area[r, c]) for (r, c) in grown)
let earlier[c in crop] : t = harvest[c](t - lag[c])
let mix[crop] default 0
let mix[c in stored if c != first(crop)] = share(harvest[pred(c, crop)], harvest[c])
let paid : usd/yr = delay(revenue / dt, 2, 2)
let owed : usd = in_transit(paid)
let noise[crop] = normal(0, 1) + uniform(0, 1)
let shaped = lookup(curve, clip(round(t - 2000.5), 0, 1.5)) + sum(k for k in 1 .. t - 2000)
let triangle[k in step] = sum(curve[j] for j in 0 .. k) + mean(curve[j] for j in step if j == k)

next stock[c in stored] = stock[c] + harvest[c] - need
d/dt cash = paid

check in_range[r in region]: sum(area[r, c] for (r, c) in grown) <= land[r]
expect solvent: cash >= 0

scenario dear {
    price["rye"](2002 ..) *= 2
}

report plan {
    table area, stock[c in stored], room
    plot cash
}
