# P-6: farms and the food industry first replace what is worn out and in use, then expand what is
# scarce. This comes after the exchange, which settles their subsidies.

# Utilisation above which they replace [ups, upp]
param replacement_threshold[food_sector] >= 0 = 0.85
param expansion_threshold >= 0 = 0.97     # Utilisation at which a factory is enlarged [uip]
param carry_share >= 0, <= 1 = 0.5        # Of an unspent fund; the budget recalls the rest

module firm_investment {
    let utilisation[facility]
    let utilisation[f in farm_facility] = (farm_load[f] + hired[f]) / capacity[f]
    let utilisation[f in plant] = plant_load[f] / capacity[f]

    # Farms rank by shadow price and factories by utilisation; 0 means no need [SPRI]
    let urgency[facility]
    let urgency[f in farm_facility] =
        if dual(farm_capacity[f]) >= least_return * capacity_price[f]
        then dual(farm_capacity[f]) / capacity_price[f]
        else 0
    let urgency[f in plant] = if utilisation[f] >= expansion_threshold then utilisation[f] else 0

    # The government's own programme, cut or stretched by the exchange
    let direct_building[f in facility] : mft = λ["direct_investment"] * programmed["direct", f]

    let expansion_room[f in facility] : mft =
        if urgency[f] > 0 then building_room[f] - direct_building[f] else 0

    # What firms can invest [INS, INP]
    let firm_fund[s in food_sector] : mft = own_fund[s] + subsidy[s]

    # What firms do invest [TINS, TINP]
    let firm_investment[s in food_sector] : mft =
        sum(replacement[f] + expansion[f] for (s, f) in owns)

    state idle_fund[s in food_sector] : mft = 0  # Left unspent last year
    next idle_fund[s in food_sector] = unspent[s]

    # Every forint of a fund is either invested or left over
    check funds_accounted_for[s in food_sector]: firm_investment[s] + unspent[s] ~= firm_fund[s]
    # No fund is overdrawn
    check funds_suffice[s in food_sector]: firm_investment[s] <= firm_fund[s]
}

procedure spend_funds {
    let replacement[f in facility] : mft = 0  # Worn-out capital replaced [POT]
    let expansion[f in facility] : mft = 0    # New capacity ordered [INV]
    let unspent[s in food_sector] : mft = firm_fund[s]
    for s in food_sector {
        for (s, f) in owns by -utilisation[f] {
            if utilisation[f] > replacement_threshold[s] and wear[f] <= unspent[s] {
                replacement[f] := wear[f]
                unspent[s] := unspent[s] - wear[f]
            }
        }
        while any(
            investment_unit[f] <= min(unspent[s], expansion_room[f] - expansion[f])
            for (s, f) in owns
        ) {
            for (s, f) in owns if urgency[f] > 0 by -urgency[f] {
                if investment_unit[f] <= min(unspent[s], expansion_room[f] - expansion[f]) {
                    expansion[f] := expansion[f] + investment_unit[f]
                    unspent[s] := unspent[s] - investment_unit[f]
                }
            }
        }
    }
}
