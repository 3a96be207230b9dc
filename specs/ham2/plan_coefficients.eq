# UD-3: planners see each branch as one activity, the average of last year's technologies.

# The products of each branch
set makes within (branch, farm_product) =
    {(b, i) for (b, k) in technique for i in farm_product if base_yield[b, k, i] > 0}

module plan_coefficients {
    let last_scale[b in branch] = sum(scale[b, k](t - 1) for (b, k) in technique)
    let mix[(b, k) in technique] = scale[b, k](t - 1) / last_scale[b]

    let branch_yield[b in branch, i in food] =
        sum(mix[b, k] * yield[b, k, i] for (b, k) in technique)
    let branch_input[b in branch, i in food] =
        sum(mix[b, k] * input[b, k, i] for (b, k) in technique)
    let branch_land[b in branch, l in land] =
        sum(mix[b, k] * land_use[b, k, l] for (b, k) in technique)
    let branch_labour[b in branch] = sum(mix[b, k] * labour_need[b, k] for (b, k) in technique)
    let branch_facility_use[b in branch, f in farm_facility] =
        sum(mix[b, k] * facility_use[b, k, f] for (b, k) in technique)

    # A branch can change only as far as each of its products can
    let least_change[b in branch] = max(floor_ratio[i] for (b, i) in makes)
    let most_change[b in branch] = min(ceiling_ratio[i] for (b, i) in makes)
}
