# CT-3, continued: demands give way to the trade balance in a strict order. Each class goes to its
# bound before the next is touched; if all of them together are not enough, every bound is widened
# in the same proportion. The result is continuous in world prices.

# The 13 columns of the paper's Table 7, the first to be adjusted first
set demand_class

param least_λ[demand_class] > 0, <= 1     # Lowest share of a target realised [λ*]
param most_λ[demand_class] >= 1           # Highest share of a target realised [λ**]

module adjustment {
    # Negative when the targets cannot all be met
    let leeway : musd = affordable - sum(target_value[h] for h in demand_class)

    let bound[h in demand_class] = if leeway < 0 then least_λ[h] else most_λ[h]
    let room[h in demand_class] : musd = abs(bound[h] - 1) * target_value[h]
    let room_before[h in demand_class] : musd =
        sum(room[g] for g in demand_class if ord(g) < ord(h))

    # 1 unless the bounds as given admit no solution
    let widening =
        if abs(leeway) > sum(room[h] for h in demand_class)
        then affordable / sum(bound[h] * target_value[h] for h in demand_class)
        else 1

    # How far each class has gone towards its bound
    let progress[h in demand_class] =
        if abs(leeway) <= room_before[h] then 0
        else if abs(leeway) >= room_before[h] + room[h] then 1
        else (abs(leeway) - room_before[h]) / room[h]

    # The share of each target that is realised
    let λ[h in demand_class] = widening * (1 + progress[h] * (bound[h] - 1))

    # Committed uses and the planned trade balance leave something for the other demands
    check something_left: affordable >= 0
}
