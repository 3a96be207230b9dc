# UD-1: population and labour follow given trends.

param base_population : million > 0
param population_growth = 0               # Yearly [tpi]
param workforce_growth = -0.002           # Yearly [wpi]
param household_hours_growth = -0.01      # Yearly [wi]

module demography {
    # Population [tp]
    let population : million = base_population * compound(population_growth, years)

    # Workers in all sectors [wp]
    let working_population : kworker =
        sum(base_workers[s] for s in sector) * compound(workforce_growth, years)

    # Farms cannot win back workers from the towns
    let farm_labour_limit : kworker =
        (base_workers["farms"] - base_office_staff) * compound(workforce_growth, years)

    # Hours worked on household plots [TWH]
    let household_hours : mhour =
        sum(work_need[i] * base_household_output[i] for i in household_product)
        * compound(household_hours_growth, years)
}
