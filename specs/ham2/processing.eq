# P-4: each branch of the food industry works up what is delivered to it, as far as its capacity
# goes. Throughput is measured in the main raw material; for feed mix and other food, in product.

set blending within process =
    {"cake_blending", "meal_blending", "powder_blending", "alfalfa_blending"}
set secondary within process =
    {"beef_sausage", "pork_sausage", "smoking", "rendering", "bran_mixing", "grain_mixing"}
set primary within process = process - secondary - blending

param recipe[process, commodity] : 1 >= 0, default 0  # Inputs for a unit of throughput
param raw_export_share >= 0, <= 1 = 0.5    # The most that planned exports keep from the factories
param sausage_beef_share >= 0, <= 1 = 0.2  # Of all beef [α2]
param sausage_pork_share >= 0, <= 1 = 0.6  # Of the pork that is not sold fresh [α3]
param powder_share >= 0, <= 1 = 0.12       # Of the milk delivered
param corn_sugar_load >= 0, <= 1 = 0.9     # Share of its capacity at which that plant runs
param other_food_growth = 0.025            # Yearly [α5]

# The share of what is offered that a plant can take
function accepted(offered, room) = if offered > room then room / offered else 1

module processing {
    # Raw materials that are not needed as seed, feed or fresh food
    let spare[i in farm_product] : kt = max(
        farm_output[i] + household_output[i] - farm_use[i] - household_use[i] - self_consumption[i]
            - planned_final_use[i],
        0
    )
    # Those that the plan does not export as they are [FELH]
    let delivered[i in farm_product] : kt =
        spare[i] - clip(planned_net_exports[i], 0, raw_export_share * spare[i])

    let other_food_order : kt =
        base_throughput["other_processing"] * compound(other_food_growth, years)

    let first_offer[primary] : kt
    let first_offer["milling"] =
        (planned_final_use["flour"] + recipe["other_processing", "flour"] * other_food_order)
        / outturn["milling", "flour"]
    let first_offer["crushing"] = delivered["oilseed"]
    let first_offer["cattle_slaughter"] = delivered["cattle"]
    let first_offer["pig_slaughter"] = delivered["pigs"]
    let first_offer["sheep_slaughter"] = delivered["sheep"]
    let first_offer["poultry_slaughter"] = delivered["poultry"]
    let first_offer["egg_packing"] = delivered["eggs"]
    let first_offer["dairying"] = (1 - powder_share) * delivered["milk"]
    let first_offer["milk_drying"] = powder_share * delivered["milk"]
    let first_offer["beet_refining"] = delivered["sugar_beet"]
    let first_offer["corn_refining"] = corn_sugar_load * capacity["corn_sugar_plant"]
    let first_offer["fruit_canning"] = delivered["fruit"]
    let first_offer["vegetable_canning"] = delivered["vegetables"]
    let first_offer["wine_making"] = delivered["grapes"]
    let first_offer["other_processing"] = other_food_order

    let first_load[f in plant] : kt = sum(first_offer[p] for (p, f) in runs_in if p in primary)
    let first_run[p in primary] : kt =
        first_offer[p] * prod(accepted(first_load[f], capacity[f]) for (p, f) in runs_in)
    let first_output[i in processed] : kt = sum(outturn[p, i] * first_run[p] for p in primary)

    let spare_pork : kt = max(
        first_output["pork"] - planned_final_use["pork"] - max(planned_net_exports["pork"], 0), 0
    )
    # Mix wanted by farms and households [KEVTI + HD7]
    let feed_order : kt = farm_use["feed_mix"] + household_use["feed_mix"]
    # Bran goes into the mix before any coarse grain does
    let feed_from_bran : kt = min(feed_order, first_output["bran"] / recipe["bran_mixing", "bran"])

    let second_offer[secondary] : kt
    let second_offer["beef_sausage"] = sausage_beef_share * first_output["beef"]
    let second_offer["pork_sausage"] = sausage_pork_share * spare_pork
    let second_offer["smoking"] = (1 - sausage_pork_share) * spare_pork
    let second_offer["rendering"] = first_output["offal"]
    let second_offer["bran_mixing"] = feed_from_bran
    let second_offer["grain_mixing"] = feed_order - feed_from_bran

    let second_load[f in plant] : kt = sum(second_offer[p] for (p, f) in runs_in if p in secondary)
    let second_run[p in secondary] : kt =
        second_offer[p] * prod(accepted(second_load[f], capacity[f]) for (p, f) in runs_in)

    # By-products all go into protein feed. Alfalfa meal fills the gap, and imports what is left.
    let by_product_feed[p in blending - {"alfalfa_blending"}] : kt
    let by_product_feed["cake_blending"] = first_output["oil_cake"]
    let by_product_feed["powder_blending"] = first_output["milk_powder"]
    let by_product_feed["meal_blending"] =
        outturn["rendering", "meat_meal"] * second_run["rendering"]

    let protein_gap : kt =
        sum(recipe[p, "protein_feed"] * second_run[p] for p in secondary)
        - sum(
            outturn[p, "protein_feed"] * by_product_feed[p] for p in blending - {"alfalfa_blending"}
        )
        - (stock["protein_feed"] - normal_stock["protein_feed"])

    let throughput[process] : kt          # What each process works up [FP]
    let throughput[p in primary] = first_run[p]
    let throughput[p in secondary] = second_run[p]
    let throughput[p in blending - {"alfalfa_blending"}] = by_product_feed[p]
    let throughput["alfalfa_blending"] = clip(
        protein_gap / outturn["alfalfa_blending", "protein_feed"], 0, delivered["alfalfa_meal"]
    )

    # The capacity that would take all that is offered [KAPIG]
    let plant_load[f in plant] : kt = first_load[f] + second_load[f]

    # Output of the food industry [FPN]
    let processing_output[i in commodity] : kt = sum(outturn[p, i] * throughput[p] for p in process)
    # Inputs of the food industry [FELH, AKT]
    let processing_use[i in commodity] : kt = sum(recipe[p, i] * throughput[p] for p in process)

    # No plant works beyond its capacity
    check within_capacity[f in plant]: sum(throughput[p] for (p, f) in runs_in) <= capacity[f]
}
