# Farms reap, dry their grain, keep what they will eat before the next harvest, and offer the rest.

param people_share[region] : 1 >= 0          # Share of the rural population
param crop_share[region, staple] : 1 >= 0    # Share of the national harvest
param harvest_date[region, staple] : yr > 0  # Middle of the harvest, after 1 January
param farm_diet[region, staple] : kg/person/yr > 0  # Eaten on the farm in 1972
param field_loss[staple] : 1 >= 0, <= 1      # Share of the crop that is lost or kept for seed
param harvest_length : yr > 0
param drying_time : yr > 0                   # From the field to the farm's store
param farm_margin : yr > 0                   # Food kept in hand beyond the next harvest
param selling_time : yr > 0                  # Mean time that a surplus waits on the farm
param sales_elasticity : 1 >= 0              # Response of offers to a price above its recent mean
param farm_elasticity : 1 <= 0               # Response of a farm's own eating to the price

check people_shared: sum(people_share[r] for r in region) ~= 1
check crop_shared[i in staple]: sum(crop_share[r, i] for r in region) ~= 1

# The share of the crop that is in by a time of year
function share_reaped(when, middle) = clip(0.5 + (when - middle) / harvest_length, 0, 1)

# What is left on 1 January of a surplus of 1 that comes at the same date every year
function unsold(middle) =
    exp((middle + drying_time - one_year) / selling_time) / (1 - exp(-one_year / selling_time))

# Grain on the farms; it opens as if 1971 had been like 1972
state farm_stock[r in region, i in staple] : kt =
    kept[r, i] + unsold(harvest_date[r, i]) * max(net_crop[r, i] - farm_need[r, i] * one_year, 0)

module production {
    let net_crop[r in region, i in staple] : kt =
        crop_share[r, i] * harvest[i] * (1 - field_loss[i])
    let reaped[r in region, i in staple] : kt/yr =
        net_crop[r, i] / dt
        * (share_reaped(season + dt, harvest_date[r, i]) - share_reaped(season, harvest_date[r, i]))
    let dried[r in region, i in staple] : kt/yr = delay(reaped[r, i], drying_time, 1)
    init dried[r in region, i in staple] = 0

    # What farm households would like to eat
    let farm_need[r in region, i in staple] : kt/yr =
        in_kt(people_share[r] * rural_people * farm_diet[r, i]) * income^income_elasticity[i]
        * (price[i] / base_price[i])^farm_elasticity

    # Share of this year's crop that is in store
    let share_stored[r in region, i in staple] : 1 =
        max(share_reaped(season, harvest_date[r, i]) - share_drying[r, i], 0)
    let share_drying[r in region, i in staple] : 1 =
        if net_crop[r, i] > 0 then in_transit(dried[r, i]) / net_crop[r, i] else 0

    # Time to the next crop: it runs down to nothing, and back up to a year as the crop is stored
    let wait[r in region, i in staple] : yr =
        max(harvest_date[r, i] + drying_time - season + one_year * share_stored[r, i], 0)
    let kept[r in region, i in staple] : kt = farm_need[r, i] * (wait[r, i] + farm_margin)

    # A household whose store will not last eats less
    let farm_use[r in region, i in staple] : kt/yr =
        farm_need[r, i] * min(farm_stock[r, i] / kept[r, i], 1)

    # Offered for sale (SALES)
    let offers[r in region, i in staple] : kt/yr =
        max(farm_stock[r, i] - kept[r, i], 0) / selling_time
        * (price[i] / recent_price[i])^sales_elasticity
    let farm_supply[i in staple] : kt/yr = sum(offers[r, i] for r in region)  # All offers (PSUP)

    d/dt farm_stock[r in region, i in staple] =
        dried[r, i] - farm_use[r, i] - farm_sales[r, i] - storage_loss * farm_stock[r, i]
}
