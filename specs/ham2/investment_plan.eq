# GM-P-4: the government ranks facilities by the plan's shadow prices. It draws up one programme
# to build itself, and one that it would like firms to build, by which it shares out subsidies.

set state_built within facility           # Irrigation and the large factories
set programme = {"direct", "firms"}

param investment_unit[facility] : mft > 0  # The smallest project worth building [INVU]
param expansion_limit[food_sector] >= 0 = 0.06  # New investment a year, as a share of capital
param subsidy_weight[food_sector] > 0 = 1  # Above 1, a sector gets more than its programme's share
# Shadow price, per forint invested, below which nothing is built
param least_return > 0 = 0.04

module investment_plan {
    # Shadow price for each forint of new capacity [SPRI]
    let scarcity[facility]
    let scarcity[f in farm_facility] = dual(planned_farm_capacity[f]) / capacity_price[f]
    let scarcity[f in plant] = dual(planned_plant_capacity[f]) / capacity_price[f]

    # The most that can be started in one year
    let building_room[f in facility] : mft = sum(expansion_limit[s] for (s, f) in owns) * capital[f]

    let programme_fund[programme] : mft
    let programme_fund["direct"] = planned_direct_investment
    let programme_fund["firms"] = planned_firm_investment

    let programme_room[g in programme, f in facility] : mft =
        if scarcity[f] >= least_return and (g == "firms" or f in state_built) then building_room[f]
        else 0

    # What would keep each sector's capital whole and carry out the programme for firms
    let subsidy_claim[s in food_sector] : mft =
        subsidy_weight[s] * sum(wear[f] + programmed["firms", f] for (s, f) in owns)

    # Subsidies make the firms' own funds up to the plan [PGINSA, PGINSP]
    let planned_subsidy[s in food_sector] : mft =
        max(planned_firm_investment - sum(own_fund[r] for r in food_sector), 0) * subsidy_claim[s]
        / sum(subsidy_claim[r] for r in food_sector)
}

# One unit for each scarce facility, the scarcest first, round after round
procedure draw_up_programmes {
    let programmed[g in programme, f in facility] : mft = 0
    let unassigned[g in programme] : mft = programme_fund[g]
    for g in programme {
        while any(
            investment_unit[f] <= min(unassigned[g], programme_room[g, f] - programmed[g, f])
            for f in facility
        ) {
            for f in facility if programme_room[g, f] > 0 by -scarcity[f] {
                if investment_unit[f]
                    <= min(unassigned[g], programme_room[g, f] - programmed[g, f]) {
                    programmed[g, f] := programmed[g, f] + investment_unit[f]
                    unassigned[g] := unassigned[g] - investment_unit[f]
                }
            }
        }
    }
}
