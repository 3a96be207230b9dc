# UD-4: yields follow their biological trends, and inputs follow yields.

param base_yield[technique, commodity] >= 0, default 0  # Kt for a unit of each activity
param base_input[technique, commodity] >= 0, default 0  # Kt of seed, feed and supplies for a unit
param base_dose[technique] >= 0                         # Kt of fertiliser nutrient for a unit
param base_labour_need[technique] >= 0                  # Thousand workers for a unit
param base_outturn[process, commodity] : 1 >= 0, default 0  # Products of a unit of throughput [γ]

param yield_trend[branch]                 # Yearly gain, as a share of the yield of 1980
param outturn_trend[process]              # Yearly gain, as a share of the outturn of 1980
param plot_yield_trend = 0.008            # Yearly gain of household crops
param input_elasticity >= 0 = 0.8         # Extra inputs for extra yield
param fertiliser_response > 0 = 0.7       # Elasticity of yield to the dose
param productivity_growth = 0.02          # Of labour on farms and in the food industry
param household_productivity_growth = 0.015
param capacity_price_growth = 0.01

module technology {
    let yield_index[b in branch] = 1 + yield_trend[b] * years
    let plot_yield_index = 1 + plot_yield_trend * years
    let labour_productivity = compound(productivity_growth, years)
    let household_productivity = compound(household_productivity_growth, years)

    let yield[(b, k) in technique, i in commodity] = yield_index[b] * base_yield[b, k, i]
    let input[(b, k) in technique, i in commodity] =
        yield_index[b]^input_elasticity * base_input[b, k, i]
    let dose[(b, k) in technique] = yield_index[b]^(1 / fertiliser_response) * base_dose[b, k]
    let labour_need[(b, k) in technique] = base_labour_need[b, k] / labour_productivity

    let outturn[p in process, i in commodity] : 1 =
        (1 + outturn_trend[p] * years) * base_outturn[p, i]

    # Million forints for a unit of new capacity [pks, pkp]
    let capacity_price[f in facility] =
        base_capital[f] / base_capacity[f] * compound(capacity_price_growth, years)
}
