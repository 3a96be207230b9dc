# The calendar, and the units. All money is at the prices of 1972.

set year = 1972 .. 1980
set month = 0 .. 12                       # Months gone by: 0 is 1 January and 12 is 31 December

let one_year : yr = 1
let this_year : 1 = floor((t + dt / 2) / one_year)  # Half a step on, to be safe from rounding
let season : yr = max(t - this_year * one_year, 0)  # Time since 1 January
let new_year = season < dt / 2
let first_step = new_year and this_year == first(year)

# How fast something has changed since the step before
function trend(now, before) = if first_step then 0 else (now - before) / dt

let kg_per_t : kg/t = 1000
let t_per_kt : t/kt = 1000
let won_per_bn : won/bn_won = 1e9
let usd_per_million : usd/m_usd = 1e6
let days_per_year : day/yr = 365
param exchange_rate : won/usd > 0         # Won to the dollar (WONPD)

function in_kt(kilograms) = kilograms / kg_per_t / t_per_kt
function in_kg(kilotonnes) = kilotonnes * t_per_kt * kg_per_t
function won_value(kilotonnes, won_a_kg) = in_kg(kilotonnes) * won_a_kg / won_per_bn
function dollar_value(kilotonnes, usd_a_t) = kilotonnes * t_per_kt * usd_a_t / usd_per_million
function in_won(million_usd) = million_usd * usd_per_million * exchange_rate / won_per_bn
