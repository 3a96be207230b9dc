# CT-3: what is left after committed uses is shared among the other demands and foreign trade.
# Rouble trade follows contracts; dollar trade takes the rest, and must show the planned balance.

set luxury within consumer_good = {"wine", "coffee", "tea_cocoa"}
set necessity within consumer_good = consumer_good - luxury - {"nonfood"}
set reserve_good within food = luxury | {"sugar"}

param base_world_price[traded] : musd/kt > 0
param world_price_index[traded](t) > 0, default 1  # Dollar prices as multiples of 1980
param base_contract[traded] : kt                   # Net exports for roubles in 1980
param contract_growth = 0.01
param dollar_rate : mft/musd > 0                   # Forints for a dollar [ds]
param rouble_rate : mft/mrbl > 0
param normal_stock[commodity] : kt >= 0

state stock[i in commodity] : kt = normal_stock[i]  # Opening stock [S]

module exchange {
    # Dollar price [pw]
    let world_price[i in traded] : musd/kt = world_price_index[i] * base_world_price[i]
    init world_price[i in traded] = base_world_price[i]

    # Contract prices stay at the world prices of 1980
    let rouble_price[i in traded] : mrbl/kt = base_world_price[i] * dollar_rate / rouble_rate
    let rouble_net_exports[i in traded] : kt = base_contract[i] * compound(contract_growth, years)

    # The goods that firms' funds will buy, less those set aside last year and not used
    let firm_orders : mft =
        sum(own_fund[s] for s in sector) - sum(idle_fund[s] for s in food_sector)

    # The paper's Table 6 [y]
    let free_supply[i in commodity] : kt =
        stock[i]
        + output[i]
        - intermediate_use[i]
        - self_consumption[i]
        - (if i == "nonfood" then firm_orders / price[i] else 0)

    # The paper's Table 7 [Q]
    let target[demand_class, commodity] : kt default 0
    let target["nonfood_stocks", "nonfood"] = normal_stock["nonfood"]
    let target["reserve_stocks", i in reserve_good] = normal_stock[i]
    let target["food_stocks", i in food - reserve_good] = normal_stock[i]
    let target["direct_investment", "nonfood"] = planned_direct_investment / price["nonfood"]
    let target["rest_investment", "nonfood"] =
        max(planned_rest_investment - own_fund["rest"], 0) / price["nonfood"]
    let target["farm_subsidy", "nonfood"] = planned_subsidy["farms"] / price["nonfood"]
    let target["processing_subsidy", "nonfood"] = planned_subsidy["processing"] / price["nonfood"]
    let target["community_nonfood", "nonfood"] = planned_community_use["nonfood"]
    let target["community_luxuries", i in luxury] = planned_community_use[i]
    let target["community_food", i in necessity] = planned_community_use[i]
    let target["private_nonfood", "nonfood"] = demand["nonfood"]
    let target["private_luxuries", i in luxury] = demand[i]
    let target["private_food", i in necessity] = demand[i]

    let target_value[h in demand_class] : musd = sum(world_price[i] * target[h, i] for i in traded)

    # What the country can keep for itself
    let affordable : musd =
        sum(world_price[i] * (free_supply[i] - rouble_net_exports[i]) for i in traded)
        - dollar_balance_goal

    let realised[h in demand_class, i in commodity] : kt = λ[h] * target[h, i]
    let left_over[i in commodity] : kt = free_supply[i] - sum(realised[h, i] for h in demand_class)

    # Net exports to both markets [EI]
    let net_exports[i in commodity] : kt = if i in traded then left_over[i] else 0
    let dollar_net_exports[i in traded] : kt = net_exports[i] - rouble_net_exports[i]
    let waste[i in commodity] : kt = if i in traded then 0 else left_over[i]

    let closing_stock[i in commodity] : kt =
        realised["nonfood_stocks", i] + realised["reserve_stocks", i] + realised["food_stocks", i]
    next stock[i in commodity] = closing_stock[i]

    let community_use[i in consumer_good] : kt =
        realised["community_nonfood", i]
        + realised["community_luxuries", i]
        + realised["community_food", i]
    let consumption[i in consumer_good] : kt =
        realised["private_nonfood", i]
        + realised["private_luxuries", i]
        + realised["private_food", i]
    init consumption[i in consumer_good] = base_consumption[i]

    # State investment in food [GINA]
    let direct_investment : mft = λ["direct_investment"] * planned_direct_investment
    # State investment elsewhere [GINN]
    let rest_grant : mft = price["nonfood"] * realised["rest_investment", "nonfood"]
    let subsidy[food_sector] : mft        # Investment subsidies [GINS]
    let subsidy["farms"] = λ["farm_subsidy"] * planned_subsidy["farms"]
    let subsidy["processing"] = λ["processing_subsidy"] * planned_subsidy["processing"]

    # What cannot be imported is never used beyond its supply
    check untraded_suffice[i in commodity - traded]:
        stock[i] + output[i] >= intermediate_use[i] + self_consumption[i] + closing_stock[i]
}
