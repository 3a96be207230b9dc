# The uses that the paper reports or proposes for the model.

set grain within farm_product = {"food_grain", "coarse_grain", "corn"}

# Price policy: grain prices are raised by a fifth from 1983, and the rules take over again
scenario dearer_grain {
    price_decree[i in grain](1982) = 1.2
}

# Price policy: no price is ever revised
scenario frozen_prices {
    price_step[i in food] = 0
    consumer_price_step = 0
}

# Growth is wanted a point and a half faster, at the cost of consumption
scenario faster_growth {
    growth_goal += 0.005
    food_growth_goal += 0.015
    least_growth += 0.015
    most_growth += 0.015
    least_food_growth += 0.015
    most_food_growth += 0.015
    least_rest_growth += 0.015
    most_rest_growth += 0.015
    consumption_growth_goal = 0
    consumption_share_step = 0.01
}

# Food loses three tenths of its dollar price from 1985
scenario world_price_shock {
    world_price_index[i in traded & food](1985 ..) = 0.7
}

# Building capacity and subsidies go to the farms
scenario farm_investment {
    expansion_limit["farms"] = 0.1
    expansion_limit["processing"] = 0.01
    subsidy_weight["farms"] = 10
}

# Building capacity and subsidies go to the food industry
scenario processing_investment {
    expansion_limit["farms"] = 0.01
    expansion_limit["processing"] = 0.1
    subsidy_weight["processing"] = 10
}

# Planners want foreign exchange, whatever it costs at home
scenario export_drive {
    plan_objective = "earnings"
}

# Harvests vary from year to year
scenario random_weather {
    weather = "random"
}
