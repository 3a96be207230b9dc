# P-3: the weather changes what is harvested, but not what was spent on growing it.

switch weather in {"normal", "random"} = "normal"

set weather_crop within farm_product      # Green fodder and pasture are not among them

param yield_spread[weather_crop] >= 0         # Standard deviation of yield, as a share of its trend
param season[weather_crop](t) > 0, default 1  # A given harvest, as a multiple of the normal one
param worst_harvest > 0 = 0.4                 # The least that a random draw can leave of a crop

module harvest {
    let weather_effect[commodity] default 1  # Harvest as a multiple of the normal one [θ]
    when weather == "random" {
        let weather_effect[i in weather_crop] =
            season[i] * max(normal(1, yield_spread[i]), worst_harvest)
    } else {
        let weather_effect[i in weather_crop] = season[i]
    }

    let farm_output[commodity] : kt default 0
    let farm_output[i in farm_product] = weather_effect[i] * farm_supply[i]

    let pressed_at_home : kt = home_pressing * weather_effect["grapes"] * household_supply["grapes"]
    let household_output[i in commodity] : kt =
        weather_effect[i] * household_supply[i] + home_pressed[i] * pressed_at_home
    init household_output[i in commodity] = base_household_supply[i]
}
