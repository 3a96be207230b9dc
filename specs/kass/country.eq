# The grains, the people, and what the model takes as given.

set grain
# Managed by the government, with a price that moves through the year
set staple within grain
set under_quota within grain = grain - staple  # Imported privately
set food within grain
set region

param base_price[staple] : won/kg > 0       # Mean market price in 1972, polished
param normal_swing[staple, month] : 1       # Usual departure of a free price from its yearly mean
param crop[grain, year] : kt >= 0           # Harvest; rice and barley polished
param weather[grain, year] : 1 >= 0 = 1     # Harvest as a share of the recorded one
param storage_loss : 1/yr >= 0              # Share of any stock that spoils in a year (STLOSS)
param world_quote[grain, year] : usd/t > 0  # Export price abroad
param freight : usd/t >= 0                  # Cost of shipping to a Korean port
param rural_count[year] : person > 0        # Rural population at mid-year
param urban_count[year] : person > 0        # Urban population at mid-year
param income_index[year] : 1 > 0            # Real GDP a head, 1972 = 1

module country {
    # Yearly figures stand at mid-year, and the model moves smoothly between them
    let date : 1 = t / one_year - 0.5

    let rural_people : person = lookup(rural_count, date)
    let urban_people : person = lookup(urban_count, date)
    let income : 1 = lookup(income_index, date)

    # Price delivered to a Korean port (PWLD)
    let world_price[g in grain] : usd/t = lookup(world_quote[g], date) + freight

    let harvest[g in grain] : kt = crop[g, this_year] * weather[g, this_year]  # This year's crop
}

function usual_swing(i, when) = lookup(normal_swing[i], 12 * mod(when / one_year, 1))
