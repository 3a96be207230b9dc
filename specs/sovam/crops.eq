# Land, fertiliser, weather and the yield function (section 4.1).

set technology
set upgraded within technology = technology - {"ordinary"}

param land : kha > 0                      # Acreage available (A)
param base_area[crop] : kha >= 0          # Acreage in the base year
param seed_rate[crop] : kt/kha >= 0       # Seed sown (μ)
param fertiliser(t) : kt >= 0             # Nutrients delivered to farms
param weather[crop](t) >= 0               # Harvest as a share of the expected one (ξ)

param base_yield[crop] : kt/kha > 0             # Trend yield in the base year
param yield_trend[crop] : kt/kha                # Yearly gain from better varieties and methods (α1)
param capital_response[crop] : kt/(kha*bn_rub)  # Gain from more farm capital (α2)
param fertiliser_response[crop] : 1             # Tonnes of crop for a tonne of nutrients (α3)
param dose[technology] : kt/kha >= 0            # Nutrients on top of those of the base year (Δf)
param efficiency[technology] >= 0, <= 1         # Share of the response that the dose achieves

module crops {
    # Over the base year (ΔF)
    let extra_fertiliser : kt = max(fertiliser - fertiliser(base_year), 0)
    # Added since (ΔK)
    let extra_capital : bn_rub = capital["agriculture"] - base_capital["agriculture"]

    # Yield in ordinary weather
    let yield[i in crop, k in technology] : kt/kha =
        base_yield[i]
        + yield_trend[i] * (t - base_year)
        + capital_response[i] * extra_capital
        + fertiliser_response[i] * efficiency[k] * dose[k]
}
