# An inventory and workforce model, equation for equation as in ensemble.mdl.
model ensemble
time 0 .. 100 step 0.125

param cycle_time = 8
param inventory_time = 12
param wip_time = 6
param forecast_time = 8
param hiring_time = 8
param labour_time = 19
param coverage = 4
param shock = 0.2

state expected_orders = 10000
state backlog = 20000
state inventory = 10000 * coverage
state wip = 10000 * cycle_time
state workers = 1000
state vacancies = 10 * hiring_time
state cash = 0

let orders = 10000 * (1 + (if t >= 5 then shock else 0)) * (1 + 0.05 * sin(t / 4))
let desired_shipments = backlog / 2
let maximum_shipments = inventory / 2
let fulfilment = 1 - exp(-2 * maximum_shipments / desired_shipments)
let shipments = desired_shipments * fulfilment

let desired_inventory = coverage * expected_orders
let inventory_correction = (desired_inventory - inventory) / inventory_time
let desired_production = max(0, expected_orders + inventory_correction)
let desired_wip = cycle_time * desired_production
let wip_correction = (desired_wip - wip) / wip_time
let desired_starts = max(0, desired_production + wip_correction)
let pressure = desired_starts / (10 * workers)
let workweek = min(1.25, max(0.75, pressure^0.5))
let starts = 10 * workers * workweek
let production = delay(starts, cycle_time, 3)
init production = 10000

let quits = workers / 100
let desired_workers = desired_starts / 10
let desired_hiring = max(0, quits + (desired_workers - workers) / labour_time)
let hiring = vacancies / hiring_time
let openings = max(0, desired_hiring + (desired_hiring * hiring_time - vacancies) / 4)

let revenue = 12 * shipments
let expenses = 80 * workers * workweek + 0.05 * (inventory + wip)
let profit = revenue - expenses

d/dt expected_orders = (orders - expected_orders) / forecast_time
d/dt backlog = orders - shipments
d/dt inventory = production - shipments
d/dt wip = starts - production
d/dt workers = hiring - quits
d/dt vacancies = openings - hiring
d/dt cash = profit

report outputs {
    plot inventory, workers, cash
}
