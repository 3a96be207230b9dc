# What animals need, what feeds contain, and how the three meats are tied together (section 4.1).

set nutrient = {"feed_units", "protein", "concentrates"}  # A feed unit is worth its weight in oats
set fodder within crop = grain | feed_only | {"potato"}
set bulky within fodder = {"green_feed", "potato"}        # Feeds that coarse grain stands in for
set meat_pair within (meat, meat)                         # Each meat with the next in the list

param feed_norm[product, nutrient] : 1 >= 0    # Needed for a tonne of product (a, b, c)
param feed_content[fodder, nutrient] : 1 >= 0  # Contained in a tonne of feed (q, β, g)
param cake_protein[crop] : 1 >= 0              # Protein in the oil cake left by a tonne of crop
param pasture[nutrient] : kt >= 0              # Grazed (Π)
param outside_feed[nutrient] : kt >= 0         # Straw, bran, pulp, skim milk and the like (φ)

# Tonnes of coarse grain that feed as well as a tonne of this
let grain_worth[i in bulky] =
    feed_content[i, "feed_units"] / feed_content["coarse_grain", "feed_units"]

param meat_floor[meat_pair] : kt          # Least joint output of the two meats (U⁰)
# Tonnes of the first that a tonne of the second replaces (τ)
param substitution[meat_pair] : 1 >= 0
param import_ratio[meat_pair] : 1 >= 0    # Least imports of the first for a tonne of the second (η)
