# P-1: household plots and private farms share their land among crops, and the hours that are
# left among animals, by what each now pays.

set household_product within farm_product
set household_crop within household_product
set household_animal within household_product = household_product - household_crop
set machine within farm_facility          # What households hire from the farms

param base_household_output[commodity] : kt >= 0
param base_self_consumption[commodity] : kt >= 0
param base_plot_area[household_crop] : kha > 0
param work_need[household_product] : mhour/kt > 0  # In 1980 [WH]
param supply_response[household_product] >= 0  # Elasticity of a claim on land or hours [-c4]
param household_input[household_product, commodity] : 1 >= 0, default 0  # For a unit of output [μ]
param plot_work[machine] >= 0                  # Capacity hired for each thousand hectares
param hire_rate[machine] >= 0                  # Million forints for each unit of capacity [IKT]
param home_pressing : 1 >= 0, <= 1 = 0.45      # Share of their grapes that households press [α4]
param self_consumption_growth = -0.01          # Yearly [hci]

module households {
    let plot_yield[i in household_crop] : kt/kha =
        plot_yield_index * base_household_output[i] / base_plot_area[i]

    let land_claim[i in household_crop] : kha =
        base_plot_area[i] * (plot_yield_index * price[i] / base_price[i])^supply_response[i]
    let plot_area[i in household_crop] : kha =
        household_land * land_claim[i] / sum(land_claim[j] for j in household_crop)

    # Hours left for animals [TWHA]
    let animal_hours : mhour =
        household_hours
        - sum(work_need[i] * plot_yield[i] * plot_area[i] for i in household_crop)
            / household_productivity

    let hours_claim[i in household_animal] : mhour =
        work_need[i] * base_household_output[i]
        * (household_productivity * price[i] / base_price[i])^supply_response[i]

    # Output of the households in normal weather [HP]
    let household_supply[commodity] : kt default 0
    let household_supply[i in household_crop] = plot_yield[i] * plot_area[i]
    let household_supply[i in household_animal] =
        animal_hours * hours_claim[i] / sum(hours_claim[j] for j in household_animal)
        * household_productivity / work_need[i]

    let hired[farm_facility] default 0    # Machine capacity taken from the farms [HD]
    let hired[f in machine] = plot_work[f] * household_land
    # Paid to the farms for machine work [IKTO]
    let hire_charge : mft = sum(hire_rate[f] * hired[f] for f in machine)

    # What a tonne of grapes gives when pressed at home
    let home_pressed[i in commodity] : 1 = base_outturn["wine_making", i]

    # Seed, feed and supplies [HD, HBF]
    let household_inputs[i in commodity] : kt =
        sum(household_input[j, i] * household_supply[j] for j in household_product)
    # All that households use in production, with the grapes that they press
    let household_use[i in commodity] : kt =
        household_inputs[i] + (if i == "grapes" then pressed_at_home else 0)
    init household_use[i in commodity] = base_household_use[i]

    # Eaten by those who grew it [TCS]
    let self_consumption[i in commodity] : kt = min(
        base_self_consumption[i] * compound(self_consumption_growth, years), household_output[i]
    )
    init self_consumption[i in commodity] = base_self_consumption[i]

    # Cash income before tax [INH]
    let household_income : mft =
        sum(
            price[i] * (household_output[i] - household_use[i] - self_consumption[i])
            for i in commodity
        )
        - hire_charge

    # Crops leave households some time for their animals
    check hours_suffice: animal_hours >= 0
}
