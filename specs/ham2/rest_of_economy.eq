# P-5: all other industry and services make one good, with the labour that food does not employ.

param labour_elasticity >= 0 = 0.65         # Of output [α7]
param capital_elasticity >= 0 = 0.35        # Of output [α8]
param technical_progress = 0.01             # Yearly growth of α6
param industrial_input[commodity] : 1 >= 0  # For a unit of output [GYFEL, INFEL, αnn]

module rest_of_economy {
    # Workers outside food and agriculture [NLF]
    let rest_workers : kworker = working_population - workers["farms"] - workers["processing"]
    let workers["rest"] = rest_workers

    # Output of the non-food good [Pn]
    let rest_output : kt =
        base_output["nonfood"] * compound(technical_progress, years)
        * (rest_workers / base_workers["rest"])^labour_elasticity
        * (rest_capital / base_rest_capital)^capital_elasticity

    # The farms' building work and services replace the sector's own [MTFEL]
    let industrial_use[commodity] : kt
    let industrial_use[i in commodity - {"farm_services", "nonfood"}] =
        industrial_input[i] * rest_output
    let industrial_use["farm_services"] = farm_output["farm_services"]
    let industrial_use["nonfood"] =
        industrial_input["nonfood"] * rest_output - farm_output["farm_services"]
    init industrial_use[i in commodity] = base_industrial_use[i]

    let sales["rest"] = price["nonfood"] * rest_output
    let materials["rest"] = sum(price[i] * industrial_use[i] for i in commodity)  # Materials [MEN]
}
