# UD-2: land is lost to towns, facilities wear out, and investment matures after its building time.

param base_farmland[land] : kha > 0
param farmland_growth[land]               # Yearly [lsi]
param household_land_growth = -0.005      # Yearly [lh]

param base_capacity[facility] > 0            # In each facility's own unit
param base_capital[facility] : mft > 0
param depreciation_rate[facility] >= 0, < 1  # Charged in the accounts [drs, drp]
param scrapping_rate[facility] >= 0, < 1     # Share worn out each year [dds, ddp]
# Whole years between paying for a facility and finishing it [ati]
param building_time[facility] >= 0
param base_expansion >= 0 = 0.02             # Started each year up to 1980, as a share of capital

param base_rest_capital : mft > 0
param rest_depreciation_rate >= 0, < 1 = 0.04  # Charged in the accounts [drn]
param rest_scrapping_rate >= 0, < 1 = 0.035    # Share worn out each year [ddn]

state capacity[f in facility] = base_capacity[f]      # In each facility's own unit [SKAPT, KAPT]
state capital[f in facility] : mft = base_capital[f]  # Value of each facility [RS, RF]

# Fixed assets of the rest of the economy [RN]
state rest_capital : mft =
    (1 - rest_scrapping_rate) * base_rest_capital + (1 - base_food_share) * base_investment

module resources {
    # Land of the socialist farms [LS]
    let farmland[l in land] : kha = base_farmland[l] * compound(farmland_growth[l], years)
    # Land of the household plots [LSH]
    let household_land : kha =
        sum(base_plot_area[i] for i in household_crop) * compound(household_land_growth, years)

    let wear[f in facility] : mft = scrapping_rate[f] * capital[f]

    let started[f in facility] : mft = expansion[f] + direct_building[f]
    init started[f in facility] = base_expansion * base_capital[f]
    let finished[f in facility] : mft = started[f](t - building_time[f])

    next capital[f in facility] = capital[f] - wear[f] + replacement[f] + finished[f]
    next capacity[f in facility] =
        capacity[f] * (1 - (wear[f] - replacement[f]) / capital[f])
        + finished[f] / capacity_price[f]
    next rest_capital = (1 - rest_scrapping_rate) * rest_capital + rest_investment
}
