* maximisation: the objective is negated
NAME world.hungary.production_plan FREE
ROWS
 N hungary.plan_gain
 E hungary.planned_balance[food_grain]
 E hungary.planned_balance[coarse_grain]
 E hungary.planned_balance[corn]
 E hungary.planned_balance[oilseed]
 E hungary.planned_balance[sugar_beet]
 E hungary.planned_balance[green_fodder]
 E hungary.planned_balance[potato]
 E hungary.planned_balance[vegetables]
 E hungary.planned_balance[other_crops]
 E hungary.planned_balance[fruit]
 E hungary.planned_balance[grapes]
 E hungary.planned_balance[cattle]
 E hungary.planned_balance[milk]
 E hungary.planned_balance[pigs]
 E hungary.planned_balance[sheep]
 E hungary.planned_balance[wool]
 E hungary.planned_balance[poultry]
 E hungary.planned_balance[eggs]
 E hungary.planned_balance[other_animal]
 E hungary.planned_balance[alfalfa_meal]
 E hungary.planned_balance[farm_services]
 E hungary.planned_balance[flour]
 E hungary.planned_balance[bran]
 E hungary.planned_balance[vegetable_oil]
 E hungary.planned_balance[oil_cake]
 E hungary.planned_balance[beef]
 E hungary.planned_balance[pork]
 E hungary.planned_balance[lamb]
 E hungary.planned_balance[offal]
 E hungary.planned_balance[sausage]
 E hungary.planned_balance[smoked_meat]
 E hungary.planned_balance[poultry_meat]
 E hungary.planned_balance[packed_eggs]
 E hungary.planned_balance[meat_meal]
 E hungary.planned_balance[dairy]
 E hungary.planned_balance[milk_powder]
 E hungary.planned_balance[protein_feed]
 E hungary.planned_balance[feed_mix]
 E hungary.planned_balance[sugar]
 E hungary.planned_balance[canned_fruit]
 E hungary.planned_balance[canned_vegetables]
 E hungary.planned_balance[wine]
 E hungary.planned_balance[other_food]
 E hungary.planned_balance[coffee]
 E hungary.planned_balance[tea_cocoa]
 L hungary.planned_land[ploughland]
 L hungary.planned_land[pasture]
 L hungary.planned_labour
 L hungary.planned_water
 L hungary.planned_farm_capacity[light_tractors]
 L hungary.planned_farm_capacity[heavy_tractors]
 L hungary.planned_farm_capacity[implements]
 L hungary.planned_farm_capacity[harvesters]
 L hungary.planned_farm_capacity[orchards]
 L hungary.planned_farm_capacity[vineyards]
 L hungary.planned_farm_capacity[irrigation]
 L hungary.planned_farm_capacity[cattle_housing]
 L hungary.planned_farm_capacity[pig_housing]
 L hungary.planned_farm_capacity[sheep_housing]
 L hungary.planned_farm_capacity[poultry_housing]
 L hungary.planned_farm_capacity[driers]
 L hungary.planned_plant_capacity[mill]
 L hungary.planned_plant_capacity[oil_mill]
 L hungary.planned_plant_capacity[slaughterhouse]
 L hungary.planned_plant_capacity[meat_plant]
 L hungary.planned_plant_capacity[rendering_plant]
 L hungary.planned_plant_capacity[poultry_plant]
 L hungary.planned_plant_capacity[dairy_plant]
 L hungary.planned_plant_capacity[milk_drier]
 L hungary.planned_plant_capacity[feed_mill]
 L hungary.planned_plant_capacity[corn_sugar_plant]
 L hungary.planned_plant_capacity[sugar_factory]
 L hungary.planned_plant_capacity[cannery]
 L hungary.planned_plant_capacity[winery]
 L hungary.planned_plant_capacity[other_food_plant]
 G hungary.output_goal
 G hungary.trade_goal
COLUMNS
 hungary.planned_scale[food_grain] hungary.planned_balance[food_grain] 4.344572740868575
 hungary.planned_scale[food_grain] hungary.planned_land[ploughland] 0.9999999999999999
 hungary.planned_scale[food_grain] hungary.planned_labour 0.022564705882352938
 hungary.planned_scale[food_grain] hungary.planned_farm_capacity[light_tractors] 0.4624999999999999
 hungary.planned_scale[food_grain] hungary.planned_farm_capacity[heavy_tractors] 0.5499999999999999
 hungary.planned_scale[food_grain] hungary.planned_farm_capacity[implements] 0.9999999999999999
 hungary.planned_scale[food_grain] hungary.planned_farm_capacity[harvesters] 0.9999999999999999
 hungary.planned_scale[food_grain] hungary.output_goal 14.35614092
 hungary.planned_scale[coarse_grain] hungary.planned_balance[coarse_grain] 3.499912047570171
 hungary.planned_scale[coarse_grain] hungary.planned_land[ploughland] 1
 hungary.planned_scale[coarse_grain] hungary.planned_labour 0.018819607843137257
 hungary.planned_scale[coarse_grain] hungary.planned_farm_capacity[light_tractors] 0.45
 hungary.planned_scale[coarse_grain] hungary.planned_farm_capacity[heavy_tractors] 0.45
 hungary.planned_scale[coarse_grain] hungary.planned_farm_capacity[implements] 0.9
 hungary.planned_scale[coarse_grain] hungary.planned_farm_capacity[harvesters] 0.9
 hungary.planned_scale[coarse_grain] hungary.output_goal 11.2034685
 hungary.planned_scale[corn] hungary.planned_balance[corn] 5.383645941782616
 hungary.planned_scale[corn] hungary.planned_land[ploughland] 1
 hungary.planned_scale[corn] hungary.planned_labour 0.03268921568627451
 hungary.planned_scale[corn] hungary.planned_farm_capacity[light_tractors] 0.6
 hungary.planned_scale[corn] hungary.planned_farm_capacity[heavy_tractors] 0.6
 hungary.planned_scale[corn] hungary.planned_farm_capacity[implements] 1.2
 hungary.planned_scale[corn] hungary.planned_farm_capacity[harvesters] 1.2
 hungary.planned_scale[corn] hungary.output_goal 17.34867456
 hungary.planned_scale[oilseed] hungary.planned_balance[oilseed] 1.6851356622925868
 hungary.planned_scale[oilseed] hungary.planned_land[ploughland] 1
 hungary.planned_scale[oilseed] hungary.planned_labour 0.02886470588235294
 hungary.planned_scale[oilseed] hungary.planned_farm_capacity[light_tractors] 0.5
 hungary.planned_scale[oilseed] hungary.planned_farm_capacity[heavy_tractors] 0.5
 hungary.planned_scale[oilseed] hungary.planned_farm_capacity[implements] 1
 hungary.planned_scale[oilseed] hungary.planned_farm_capacity[harvesters] 1
 hungary.planned_scale[oilseed] hungary.output_goal 15.318864000000001
 hungary.planned_scale[sugar_beet] hungary.planned_balance[sugar_beet] 38.197655999999995
 hungary.planned_scale[sugar_beet] hungary.planned_land[ploughland] 0.9999999999999999
 hungary.planned_scale[sugar_beet] hungary.planned_labour 0.08688563725490195
 hungary.planned_scale[sugar_beet] hungary.planned_water 0.1
 hungary.planned_scale[sugar_beet] hungary.planned_farm_capacity[light_tractors] 1.11875
 hungary.planned_scale[sugar_beet] hungary.planned_farm_capacity[heavy_tractors] 1.425
 hungary.planned_scale[sugar_beet] hungary.planned_farm_capacity[implements] 2.5
 hungary.planned_scale[sugar_beet] hungary.planned_farm_capacity[harvesters] 1.9999999999999998
 hungary.planned_scale[sugar_beet] hungary.planned_farm_capacity[irrigation] 0.1
 hungary.planned_scale[sugar_beet] hungary.output_goal 32.46800759999999
 hungary.planned_scale[green_fodder] hungary.planned_balance[green_fodder] 3.4461235872000002
 hungary.planned_scale[green_fodder] hungary.planned_land[ploughland] 0.378
 hungary.planned_scale[green_fodder] hungary.planned_land[pasture] 0.622
 hungary.planned_scale[green_fodder] hungary.planned_labour 0.009865322745098038
 hungary.planned_scale[green_fodder] hungary.planned_water 0.028
 hungary.planned_scale[green_fodder] hungary.planned_farm_capacity[light_tractors] 0.14859999999999998
 hungary.planned_scale[green_fodder] hungary.planned_farm_capacity[heavy_tractors] 0.16119999999999998
 hungary.planned_scale[green_fodder] hungary.planned_farm_capacity[implements] 0.308
 hungary.planned_scale[green_fodder] hungary.planned_farm_capacity[harvesters] 0.189
 hungary.planned_scale[green_fodder] hungary.planned_farm_capacity[irrigation] 0.028
 hungary.planned_scale[green_fodder] hungary.output_goal 4.82457302208
 hungary.planned_scale[potato] hungary.planned_balance[potato] 12.124866216560939
 hungary.planned_scale[potato] hungary.planned_land[ploughland] 0.9999999999999999
 hungary.planned_scale[potato] hungary.planned_labour 0.17303235294117644
 hungary.planned_scale[potato] hungary.planned_water 0.09999999999999999
 hungary.planned_scale[potato] hungary.planned_farm_capacity[light_tractors] 1.3424999999999998
 hungary.planned_scale[potato] hungary.planned_farm_capacity[heavy_tractors] 1.71
 hungary.planned_scale[potato] hungary.planned_farm_capacity[implements] 2.9999999999999996
 hungary.planned_scale[potato] hungary.planned_farm_capacity[harvesters] 1.9999999999999998
 hungary.planned_scale[potato] hungary.planned_farm_capacity[irrigation] 0.09999999999999999
 hungary.planned_scale[potato] hungary.output_goal 60.58823759999999
 hungary.planned_scale[vegetables] hungary.planned_balance[vegetables] 12.2468472
 hungary.planned_scale[vegetables] hungary.planned_land[ploughland] 1
 hungary.planned_scale[vegetables] hungary.planned_labour 0.42159754901960783
 hungary.planned_scale[vegetables] hungary.planned_water 0.35
 hungary.planned_scale[vegetables] hungary.planned_farm_capacity[light_tractors] 1.3425
 hungary.planned_scale[vegetables] hungary.planned_farm_capacity[heavy_tractors] 1.71
 hungary.planned_scale[vegetables] hungary.planned_farm_capacity[implements] 3
 hungary.planned_scale[vegetables] hungary.planned_farm_capacity[harvesters] 1
 hungary.planned_scale[vegetables] hungary.planned_farm_capacity[irrigation] 0.35
 hungary.planned_scale[vegetables] hungary.output_goal 67.35765959999999
 hungary.planned_scale[other_crops] hungary.planned_balance[other_crops] 1.728458904809806
 hungary.planned_scale[other_crops] hungary.planned_land[ploughland] 0.9999999999999999
 hungary.planned_scale[other_crops] hungary.planned_labour 0.21167892156862742
 hungary.planned_scale[other_crops] hungary.planned_farm_capacity[light_tractors] 0.6937499999999999
 hungary.planned_scale[other_crops] hungary.planned_farm_capacity[heavy_tractors] 0.825
 hungary.planned_scale[other_crops] hungary.planned_farm_capacity[implements] 1.4999999999999998
 hungary.planned_scale[other_crops] hungary.planned_farm_capacity[harvesters] 0.8
 hungary.planned_scale[other_crops] hungary.output_goal 38.401714999999996
 hungary.planned_scale[fruit] hungary.planned_balance[fruit] 10.595592
 hungary.planned_scale[fruit] hungary.planned_labour 0.376203431372549
 hungary.planned_scale[fruit] hungary.planned_farm_capacity[light_tractors] 0.925
 hungary.planned_scale[fruit] hungary.planned_farm_capacity[heavy_tractors] 1.1
 hungary.planned_scale[fruit] hungary.planned_farm_capacity[implements] 2
 hungary.planned_scale[fruit] hungary.planned_farm_capacity[orchards] 1
 hungary.planned_scale[fruit] hungary.output_goal 63.573552
 hungary.planned_scale[grapes] hungary.planned_balance[grapes] 5.3880372
 hungary.planned_scale[grapes] hungary.planned_labour 0.2869607843137254
 hungary.planned_scale[grapes] hungary.planned_farm_capacity[light_tractors] 0.925
 hungary.planned_scale[grapes] hungary.planned_farm_capacity[heavy_tractors] 1.1
 hungary.planned_scale[grapes] hungary.planned_farm_capacity[implements] 2
 hungary.planned_scale[grapes] hungary.planned_farm_capacity[vineyards] 1
 hungary.planned_scale[grapes] hungary.output_goal 48.4923348
 hungary.planned_scale[cattle] hungary.planned_balance[corn] -0.2754101995930056
 hungary.planned_scale[cattle] hungary.planned_balance[green_fodder] -3.244004832506695
 hungary.planned_scale[cattle] hungary.planned_balance[cattle] 0.0812067256
 hungary.planned_scale[cattle] hungary.planned_balance[milk] 1.232665416475985
 hungary.planned_scale[cattle] hungary.planned_balance[feed_mix] -0.8262341323388891
 hungary.planned_scale[cattle] hungary.planned_labour 0.03365323529411765
 hungary.planned_scale[cattle] hungary.planned_farm_capacity[light_tractors] 0.10000000000000002
 hungary.planned_scale[cattle] hungary.planned_farm_capacity[cattle_housing] 1
 hungary.planned_scale[cattle] hungary.output_goal 15.873558008
 hungary.planned_scale[pigs] hungary.planned_balance[corn] -0.16355629483983375
 hungary.planned_scale[pigs] hungary.planned_balance[pigs] 0.109143
 hungary.planned_scale[pigs] hungary.planned_balance[feed_mix] -0.4906588445394613
 hungary.planned_scale[pigs] hungary.planned_labour 0.006650686274509804
 hungary.planned_scale[pigs] hungary.planned_farm_capacity[pig_housing] 1
 hungary.planned_scale[pigs] hungary.output_goal 4.8022920000000004
 hungary.planned_scale[sheep] hungary.planned_balance[corn] -0.007505768598061548
 hungary.planned_scale[sheep] hungary.planned_balance[green_fodder] -0.2752099088654504
 hungary.planned_scale[sheep] hungary.planned_balance[sheep] 0.0025044197999999998
 hungary.planned_scale[sheep] hungary.planned_balance[wool] 0.0041511726
 hungary.planned_scale[sheep] hungary.planned_balance[feed_mix] -0.02251746643386528
 hungary.planned_scale[sheep] hungary.planned_labour 0.0019223529411764705
 hungary.planned_scale[sheep] hungary.planned_farm_capacity[sheep_housing] 1
 hungary.planned_scale[sheep] hungary.output_goal 0.798671088
 hungary.planned_scale[poultry] hungary.planned_balance[corn] -9.118479667475343
 hungary.planned_scale[poultry] hungary.planned_balance[poultry] 6.639616096
 hungary.planned_scale[poultry] hungary.planned_balance[eggs] 2.950758960000001
 hungary.planned_scale[poultry] hungary.planned_balance[feed_mix] -27.355159668824754
 hungary.planned_scale[poultry] hungary.planned_labour 0.41863147058823535
 hungary.planned_scale[poultry] hungary.planned_farm_capacity[poultry_housing] 1
 hungary.planned_scale[poultry] hungary.output_goal 307.630099968
 hungary.planned_scale[other_animal] hungary.planned_balance[corn] -1.004005533974065
 hungary.planned_scale[other_animal] hungary.planned_balance[other_animal] 1.0050075374999998
 hungary.planned_scale[other_animal] hungary.planned_balance[feed_mix] -3.011994011967105
 hungary.planned_scale[other_animal] hungary.planned_labour 0.24854166666666663
 hungary.planned_scale[other_animal] hungary.output_goal 50.25037687499999
 hungary.planned_scale[alfalfa_meal] hungary.planned_balance[green_fodder] -1.15
 hungary.planned_scale[alfalfa_meal] hungary.planned_balance[alfalfa_meal] 1
 hungary.planned_scale[alfalfa_meal] hungary.planned_labour 0.004859313725490196
 hungary.planned_scale[alfalfa_meal] hungary.planned_farm_capacity[driers] 1
 hungary.planned_scale[alfalfa_meal] hungary.output_goal 3.8
 hungary.planned_scale[farm_services] hungary.planned_balance[farm_services] 1
 hungary.planned_scale[farm_services] hungary.planned_labour 0.005754509803921569
 hungary.planned_scale[farm_services] hungary.output_goal 1
 hungary.planned_throughput[milling] hungary.planned_balance[food_grain] -1
 hungary.planned_throughput[milling] hungary.planned_balance[flour] 0.76
 hungary.planned_throughput[milling] hungary.planned_balance[bran] 0.22
 hungary.planned_throughput[milling] hungary.planned_plant_capacity[mill] 1
 hungary.planned_throughput[milling] hungary.output_goal 3.796
 hungary.planned_throughput[crushing] hungary.planned_balance[oilseed] -1
 hungary.planned_throughput[crushing] hungary.planned_balance[vegetable_oil] 0.39116999999999996
 hungary.planned_throughput[crushing] hungary.planned_balance[oil_cake] 0.5215599999999999
 hungary.planned_throughput[crushing] hungary.planned_plant_capacity[oil_mill] 1
 hungary.planned_throughput[crushing] hungary.output_goal 11.409125
 hungary.planned_throughput[cattle_slaughter] hungary.planned_balance[cattle] -1
 hungary.planned_throughput[cattle_slaughter] hungary.planned_balance[beef] 1
 hungary.planned_throughput[cattle_slaughter] hungary.planned_balance[offal] 0.35
 hungary.planned_throughput[cattle_slaughter] hungary.planned_plant_capacity[slaughterhouse] 1
 hungary.planned_throughput[cattle_slaughter] hungary.output_goal 90.7
 hungary.planned_throughput[pig_slaughter] hungary.planned_balance[pigs] -1
 hungary.planned_throughput[pig_slaughter] hungary.planned_balance[pork] 0.97
 hungary.planned_throughput[pig_slaughter] hungary.planned_balance[offal] 0.18
 hungary.planned_throughput[pig_slaughter] hungary.planned_plant_capacity[slaughterhouse] 1
 hungary.planned_throughput[pig_slaughter] hungary.output_goal 49.83
 hungary.planned_throughput[sheep_slaughter] hungary.planned_balance[sheep] -1
 hungary.planned_throughput[sheep_slaughter] hungary.planned_balance[lamb] 1
 hungary.planned_throughput[sheep_slaughter] hungary.planned_balance[offal] 0.35
 hungary.planned_throughput[sheep_slaughter] hungary.planned_plant_capacity[slaughterhouse] 1
 hungary.planned_throughput[sheep_slaughter] hungary.output_goal 132.7
 hungary.planned_throughput[beef_sausage] hungary.planned_balance[beef] -1
 hungary.planned_throughput[beef_sausage] hungary.planned_balance[sausage] 1.9
 hungary.planned_throughput[beef_sausage] hungary.planned_plant_capacity[meat_plant] 1
 hungary.planned_throughput[beef_sausage] hungary.output_goal 106.39999999999999
 hungary.planned_throughput[pork_sausage] hungary.planned_balance[pork] -1
 hungary.planned_throughput[pork_sausage] hungary.planned_balance[sausage] 1.1
 hungary.planned_throughput[pork_sausage] hungary.planned_plant_capacity[meat_plant] 1
 hungary.planned_throughput[pork_sausage] hungary.output_goal 61.60000000000001
 hungary.planned_throughput[smoking] hungary.planned_balance[pork] -1
 hungary.planned_throughput[smoking] hungary.planned_balance[smoked_meat] 0.8
 hungary.planned_throughput[smoking] hungary.planned_plant_capacity[meat_plant] 1
 hungary.planned_throughput[smoking] hungary.output_goal 68
 hungary.planned_throughput[poultry_slaughter] hungary.planned_balance[poultry] -1
 hungary.planned_throughput[poultry_slaughter] hungary.planned_balance[offal] 0.25
 hungary.planned_throughput[poultry_slaughter] hungary.planned_balance[poultry_meat] 0.95
 hungary.planned_throughput[poultry_slaughter] hungary.planned_plant_capacity[poultry_plant] 1
 hungary.planned_throughput[poultry_slaughter] hungary.output_goal 40.4
 hungary.planned_throughput[egg_packing] hungary.planned_balance[eggs] -1
 hungary.planned_throughput[egg_packing] hungary.planned_balance[packed_eggs] 0.99
 hungary.planned_throughput[egg_packing] hungary.output_goal 32.67
 hungary.planned_throughput[rendering] hungary.planned_balance[offal] -1
 hungary.planned_throughput[rendering] hungary.planned_balance[meat_meal] 0.35
 hungary.planned_throughput[rendering] hungary.planned_plant_capacity[rendering_plant] 1
 hungary.planned_throughput[rendering] hungary.output_goal 3.5
 hungary.planned_throughput[dairying] hungary.planned_balance[milk] -1
 hungary.planned_throughput[dairying] hungary.planned_balance[dairy] 0.99
 hungary.planned_throughput[dairying] hungary.planned_plant_capacity[dairy_plant] 1
 hungary.planned_throughput[dairying] hungary.output_goal 8.91
 hungary.planned_throughput[milk_drying] hungary.planned_balance[milk] -1
 hungary.planned_throughput[milk_drying] hungary.planned_balance[milk_powder] 0.12
 hungary.planned_throughput[milk_drying] hungary.planned_plant_capacity[milk_drier] 1
 hungary.planned_throughput[milk_drying] hungary.output_goal 9
 hungary.planned_throughput[cake_blending] hungary.planned_balance[oil_cake] -1
 hungary.planned_throughput[cake_blending] hungary.planned_balance[protein_feed] 0.85
 hungary.planned_throughput[cake_blending] hungary.output_goal 10.030000000000001
 hungary.planned_throughput[meal_blending] hungary.planned_balance[meat_meal] -1
 hungary.planned_throughput[meal_blending] hungary.planned_balance[protein_feed] 1.1
 hungary.planned_throughput[meal_blending] hungary.output_goal 12.980000000000002
 hungary.planned_throughput[powder_blending] hungary.planned_balance[milk_powder] -1
 hungary.planned_throughput[powder_blending] hungary.planned_balance[protein_feed] 1
 hungary.planned_throughput[powder_blending] hungary.output_goal 11.8
 hungary.planned_throughput[alfalfa_blending] hungary.planned_balance[alfalfa_meal] -1
 hungary.planned_throughput[alfalfa_blending] hungary.planned_balance[protein_feed] 0.5
 hungary.planned_throughput[alfalfa_blending] hungary.output_goal 5.9
 hungary.planned_throughput[bran_mixing] hungary.planned_balance[food_grain] -0.28
 hungary.planned_throughput[bran_mixing] hungary.planned_balance[corn] -0.4
 hungary.planned_throughput[bran_mixing] hungary.planned_balance[bran] -0.15
 hungary.planned_throughput[bran_mixing] hungary.planned_balance[protein_feed] -0.17
 hungary.planned_throughput[bran_mixing] hungary.planned_balance[feed_mix] 1
 hungary.planned_throughput[bran_mixing] hungary.planned_plant_capacity[feed_mill] 1
 hungary.planned_throughput[bran_mixing] hungary.output_goal 5.4
 hungary.planned_throughput[grain_mixing] hungary.planned_balance[food_grain] -0.28
 hungary.planned_throughput[grain_mixing] hungary.planned_balance[coarse_grain] -0.15
 hungary.planned_throughput[grain_mixing] hungary.planned_balance[corn] -0.4
 hungary.planned_throughput[grain_mixing] hungary.planned_balance[protein_feed] -0.17
 hungary.planned_throughput[grain_mixing] hungary.planned_balance[feed_mix] 1
 hungary.planned_throughput[grain_mixing] hungary.planned_plant_capacity[feed_mill] 1
 hungary.planned_throughput[grain_mixing] hungary.output_goal 5.4
 hungary.planned_throughput[beet_refining] hungary.planned_balance[sugar_beet] -1
 hungary.planned_throughput[beet_refining] hungary.planned_balance[sugar] 0.11233599999999999
 hungary.planned_throughput[beet_refining] hungary.planned_plant_capacity[sugar_factory] 1
 hungary.planned_throughput[beet_refining] hungary.output_goal 1.4603679999999999
 hungary.planned_throughput[corn_refining] hungary.planned_balance[corn] -1
 hungary.planned_throughput[corn_refining] hungary.planned_balance[sugar] 0.55
 hungary.planned_throughput[corn_refining] hungary.planned_plant_capacity[corn_sugar_plant] 1
 hungary.planned_throughput[corn_refining] hungary.output_goal 7.15
 hungary.planned_throughput[fruit_canning] hungary.planned_balance[fruit] -1
 hungary.planned_throughput[fruit_canning] hungary.planned_balance[canned_fruit] 0.65
 hungary.planned_throughput[fruit_canning] hungary.planned_plant_capacity[cannery] 1
 hungary.planned_throughput[fruit_canning] hungary.output_goal 10.4
 hungary.planned_throughput[vegetable_canning] hungary.planned_balance[vegetables] -1
 hungary.planned_throughput[vegetable_canning] hungary.planned_balance[canned_vegetables] 0.65
 hungary.planned_throughput[vegetable_canning] hungary.planned_plant_capacity[cannery] 1
 hungary.planned_throughput[vegetable_canning] hungary.output_goal 9.75
 hungary.planned_throughput[wine_making] hungary.planned_balance[grapes] -1
 hungary.planned_throughput[wine_making] hungary.planned_balance[wine] 0.7
 hungary.planned_throughput[wine_making] hungary.planned_plant_capacity[winery] 1
 hungary.planned_throughput[wine_making] hungary.output_goal 12.6
 hungary.planned_throughput[other_processing] hungary.planned_balance[coarse_grain] -0.002
 hungary.planned_throughput[other_processing] hungary.planned_balance[other_crops] -0.001
 hungary.planned_throughput[other_processing] hungary.planned_balance[flour] -0.003
 hungary.planned_throughput[other_processing] hungary.planned_balance[packed_eggs] -0.0002
 hungary.planned_throughput[other_processing] hungary.planned_balance[sugar] -0.002
 hungary.planned_throughput[other_processing] hungary.planned_balance[wine] -0.0004
 hungary.planned_throughput[other_processing] hungary.planned_balance[other_food] 1
 hungary.planned_throughput[other_processing] hungary.planned_plant_capacity[other_food_plant] 1
 hungary.planned_throughput[other_processing] hungary.output_goal 1
 hungary.planned_export[food_grain] hungary.plan_gain -2.5224999999999995
 hungary.planned_export[food_grain] hungary.planned_balance[food_grain] -1
 hungary.planned_export[food_grain] hungary.trade_goal 0.173
 hungary.planned_export[coarse_grain] hungary.plan_gain -0.5750000000000002
 hungary.planned_export[coarse_grain] hungary.planned_balance[coarse_grain] -1
 hungary.planned_export[coarse_grain] hungary.trade_goal 0.11
 hungary.planned_export[corn] hungary.plan_gain -0.8624999999999998
 hungary.planned_export[corn] hungary.planned_balance[corn] -1
 hungary.planned_export[corn] hungary.trade_goal 0.125
 hungary.planned_export[oilseed] hungary.plan_gain -0.6199999999999992
 hungary.planned_export[oilseed] hungary.planned_balance[oilseed] -1
 hungary.planned_export[oilseed] hungary.trade_goal 0.296
 hungary.planned_export[potato] hungary.plan_gain 0.10000000000000009
 hungary.planned_export[potato] hungary.planned_balance[potato] -1
 hungary.planned_export[potato] hungary.trade_goal 0.12
 hungary.planned_export[vegetables] hungary.plan_gain -1
 hungary.planned_export[vegetables] hungary.planned_balance[vegetables] -1
 hungary.planned_export[vegetables] hungary.trade_goal 0.2
 hungary.planned_export[other_crops] hungary.plan_gain -1.125
 hungary.planned_export[other_crops] hungary.planned_balance[other_crops] -1
 hungary.planned_export[other_crops] hungary.trade_goal 0.65
 hungary.planned_export[fruit] hungary.plan_gain -1.1500000000000004
 hungary.planned_export[fruit] hungary.planned_balance[fruit] -1
 hungary.planned_export[fruit] hungary.trade_goal 0.22
 hungary.planned_export[grapes] hungary.plan_gain -0.75
 hungary.planned_export[grapes] hungary.planned_balance[grapes] -1
 hungary.planned_export[grapes] hungary.trade_goal 0.3
 hungary.planned_export[cattle] hungary.plan_gain 2
 hungary.planned_export[cattle] hungary.planned_balance[cattle] -1
 hungary.planned_export[cattle] hungary.trade_goal 2.4
 hungary.planned_export[pigs] hungary.plan_gain 0.125
 hungary.planned_export[pigs] hungary.planned_balance[pigs] -1
 hungary.planned_export[pigs] hungary.trade_goal 1.35
 hungary.planned_export[sheep] hungary.plan_gain 16
 hungary.planned_export[sheep] hungary.planned_balance[sheep] -1
 hungary.planned_export[sheep] hungary.trade_goal 3.2
 hungary.planned_export[poultry] hungary.plan_gain 3.75
 hungary.planned_export[poultry] hungary.planned_balance[poultry] -1
 hungary.planned_export[poultry] hungary.trade_goal 0.9
 hungary.planned_export[eggs] hungary.plan_gain 2.375
 hungary.planned_export[eggs] hungary.planned_balance[eggs] -1
 hungary.planned_export[eggs] hungary.trade_goal 0.85
 hungary.planned_export[other_animal] hungary.plan_gain -5.25
 hungary.planned_export[other_animal] hungary.planned_balance[other_animal] -1
 hungary.planned_export[other_animal] hungary.trade_goal 1.7
 hungary.planned_export[alfalfa_meal] hungary.plan_gain -0.4250000000000007
 hungary.planned_export[alfalfa_meal] hungary.planned_balance[alfalfa_meal] -1
 hungary.planned_export[alfalfa_meal] hungary.trade_goal 0.13
 hungary.planned_export[flour] hungary.plan_gain -2.8500000000000005
 hungary.planned_export[flour] hungary.planned_balance[flour] -1
 hungary.planned_export[flour] hungary.trade_goal 0.22
 hungary.planned_export[bran] hungary.plan_gain -0.8500000000000001
 hungary.planned_export[bran] hungary.planned_balance[bran] -1
 hungary.planned_export[bran] hungary.trade_goal 0.1
 hungary.planned_export[vegetable_oil] hungary.plan_gain -0.9349999999999987
 hungary.planned_export[vegetable_oil] hungary.planned_balance[vegetable_oil] -1
 hungary.planned_export[vegetable_oil] hungary.trade_goal 0.598
 hungary.planned_export[oil_cake] hungary.plan_gain 0.8499999999999996
 hungary.planned_export[oil_cake] hungary.planned_balance[oil_cake] -1
 hungary.planned_export[oil_cake] hungary.trade_goal 0.22
 hungary.planned_export[beef] hungary.plan_gain 0.30000000000001137
 hungary.planned_export[beef] hungary.planned_balance[beef] -1
 hungary.planned_export[beef] hungary.trade_goal 2.76
 hungary.planned_export[pork] hungary.plan_gain -1
 hungary.planned_export[pork] hungary.planned_balance[pork] -1
 hungary.planned_export[pork] hungary.trade_goal 1.6
 hungary.planned_export[lamb] hungary.plan_gain 15
 hungary.planned_export[lamb] hungary.planned_balance[lamb] -1
 hungary.planned_export[lamb] hungary.trade_goal 3.6
 hungary.planned_export[sausage] hungary.plan_gain 0.75
 hungary.planned_export[sausage] hungary.planned_balance[sausage] -1
 hungary.planned_export[sausage] hungary.trade_goal 1.7
 hungary.planned_export[smoked_meat] hungary.plan_gain -6
 hungary.planned_export[smoked_meat] hungary.planned_balance[smoked_meat] -1
 hungary.planned_export[smoked_meat] hungary.trade_goal 2.8
 hungary.planned_export[poultry_meat] hungary.plan_gain 1.375
 hungary.planned_export[poultry_meat] hungary.planned_balance[poultry_meat] -1
 hungary.planned_export[poultry_meat] hungary.trade_goal 1.25
 hungary.planned_export[packed_eggs] hungary.plan_gain 2.125
 hungary.planned_export[packed_eggs] hungary.planned_balance[packed_eggs] -1
 hungary.planned_export[packed_eggs] hungary.trade_goal 0.95
 hungary.planned_export[meat_meal] hungary.plan_gain 0.25
 hungary.planned_export[meat_meal] hungary.planned_balance[meat_meal] -1
 hungary.planned_export[meat_meal] hungary.trade_goal 0.3
 hungary.planned_export[dairy] hungary.plan_gain 1.8499999999999996
 hungary.planned_export[dairy] hungary.planned_balance[dairy] -1
 hungary.planned_export[dairy] hungary.trade_goal 0.22
 hungary.planned_export[milk_powder] hungary.plan_gain 39.25
 hungary.planned_export[milk_powder] hungary.planned_balance[milk_powder] -1
 hungary.planned_export[milk_powder] hungary.trade_goal 1.1
 hungary.planned_export[feed_mix] hungary.plan_gain -0.7749999999999995
 hungary.planned_export[feed_mix] hungary.planned_balance[feed_mix] -1
 hungary.planned_export[feed_mix] hungary.trade_goal 0.19
 hungary.planned_export[sugar] hungary.planned_balance[sugar] -1
 hungary.planned_export[sugar] hungary.trade_goal 0.4
 hungary.planned_export[canned_fruit] hungary.plan_gain -1.875
 hungary.planned_export[canned_fruit] hungary.planned_balance[canned_fruit] -1
 hungary.planned_export[canned_fruit] hungary.trade_goal 0.55
 hungary.planned_export[canned_vegetables] hungary.plan_gain -1.25
 hungary.planned_export[canned_vegetables] hungary.planned_balance[canned_vegetables] -1
 hungary.planned_export[canned_vegetables] hungary.trade_goal 0.5
 hungary.planned_export[wine] hungary.plan_gain -1.5
 hungary.planned_export[wine] hungary.planned_balance[wine] -1
 hungary.planned_export[wine] hungary.trade_goal 0.6
 hungary.planned_export[other_food] hungary.plan_gain 7.499999999938112e-06
 hungary.planned_export[other_food] hungary.planned_balance[other_food] -1
 hungary.planned_export[other_food] hungary.trade_goal 0.030769
 hungary.planned_import[coarse_grain] hungary.plan_gain 0.9325000000000001
 hungary.planned_import[coarse_grain] hungary.planned_balance[coarse_grain] 1
 hungary.planned_import[coarse_grain] hungary.trade_goal -0.12100000000000001
 hungary.planned_import[corn] hungary.plan_gain 1.2687499999999998
 hungary.planned_import[corn] hungary.planned_balance[corn] 1
 hungary.planned_import[corn] hungary.trade_goal -0.1375
 hungary.planned_import[potato] hungary.plan_gain 0.29000000000000004
 hungary.planned_import[potato] hungary.planned_balance[potato] 1
 hungary.planned_import[potato] hungary.trade_goal -0.132
 hungary.planned_import[other_crops] hungary.plan_gain 3.2375000000000007
 hungary.planned_import[other_crops] hungary.planned_balance[other_crops] 1
 hungary.planned_import[other_crops] hungary.trade_goal -0.7150000000000001
 hungary.planned_import[wool] hungary.plan_gain -2.0250000000000057
 hungary.planned_import[wool] hungary.planned_balance[wool] 1
 hungary.planned_import[wool] hungary.trade_goal -3.63
 hungary.planned_import[other_animal] hungary.plan_gain 10.774999999999999
 hungary.planned_import[other_animal] hungary.planned_balance[other_animal] 1
 hungary.planned_import[other_animal] hungary.trade_goal -1.87
 hungary.planned_import[flour] hungary.plan_gain 3.5650000000000004
 hungary.planned_import[flour] hungary.planned_balance[flour] 1
 hungary.planned_import[flour] hungary.trade_goal -0.24200000000000002
 hungary.planned_import[vegetable_oil] hungary.plan_gain 2.878499999999999
 hungary.planned_import[vegetable_oil] hungary.planned_balance[vegetable_oil] 1
 hungary.planned_import[vegetable_oil] hungary.trade_goal -0.6578
 hungary.planned_import[beef] hungary.plan_gain 8.669999999999987
 hungary.planned_import[beef] hungary.planned_balance[beef] 1
 hungary.planned_import[beef] hungary.trade_goal -3.036
 hungary.planned_import[pork] hungary.plan_gain 6.200000000000003
 hungary.planned_import[pork] hungary.planned_balance[pork] 1
 hungary.planned_import[pork] hungary.trade_goal -1.7600000000000002
 hungary.planned_import[lamb] hungary.plan_gain -3.299999999999983
 hungary.planned_import[lamb] hungary.planned_balance[lamb] 1
 hungary.planned_import[lamb] hungary.trade_goal -3.9600000000000004
 hungary.planned_import[sausage] hungary.plan_gain 4.774999999999999
 hungary.planned_import[sausage] hungary.planned_balance[sausage] 1
 hungary.planned_import[sausage] hungary.trade_goal -1.87
 hungary.planned_import[smoked_meat] hungary.plan_gain 15.099999999999994
 hungary.planned_import[smoked_meat] hungary.planned_balance[smoked_meat] 1
 hungary.planned_import[smoked_meat] hungary.trade_goal -3.08
 hungary.planned_import[poultry_meat] hungary.plan_gain 2.6875
 hungary.planned_import[poultry_meat] hungary.planned_balance[poultry_meat] 1
 hungary.planned_import[poultry_meat] hungary.trade_goal -1.375
 hungary.planned_import[packed_eggs] hungary.plan_gain 0.9624999999999986
 hungary.planned_import[packed_eggs] hungary.planned_balance[packed_eggs] 1
 hungary.planned_import[packed_eggs] hungary.trade_goal -1.045
 hungary.planned_import[dairy] hungary.plan_gain -1.1349999999999998
 hungary.planned_import[dairy] hungary.planned_balance[dairy] 1
 hungary.planned_import[dairy] hungary.trade_goal -0.24200000000000002
 hungary.planned_import[protein_feed] hungary.plan_gain -1.075000000000001
 hungary.planned_import[protein_feed] hungary.planned_balance[protein_feed] 1
 hungary.planned_import[protein_feed] hungary.trade_goal -0.33
 hungary.planned_import[feed_mix] hungary.plan_gain 1.3925
 hungary.planned_import[feed_mix] hungary.planned_balance[feed_mix] 1
 hungary.planned_import[feed_mix] hungary.trade_goal -0.20900000000000002
 hungary.planned_import[sugar] hungary.plan_gain 1.3000000000000007
 hungary.planned_import[sugar] hungary.planned_balance[sugar] 1
 hungary.planned_import[sugar] hungary.trade_goal -0.44000000000000006
 hungary.planned_import[canned_fruit] hungary.plan_gain 3.6625000000000014
 hungary.planned_import[canned_fruit] hungary.planned_balance[canned_fruit] 1
 hungary.planned_import[canned_fruit] hungary.trade_goal -0.6050000000000001
 hungary.planned_import[canned_vegetables] hungary.plan_gain 2.875
 hungary.planned_import[canned_vegetables] hungary.planned_balance[canned_vegetables] 1
 hungary.planned_import[canned_vegetables] hungary.trade_goal -0.55
 hungary.planned_import[wine] hungary.plan_gain 3.4499999999999993
 hungary.planned_import[wine] hungary.planned_balance[wine] 1
 hungary.planned_import[wine] hungary.trade_goal -0.66
 hungary.planned_import[other_food] hungary.plan_gain 0.09999175000000005
 hungary.planned_import[other_food] hungary.planned_balance[other_food] 1
 hungary.planned_import[other_food] hungary.trade_goal -0.033845900000000005
 hungary.planned_import[coffee] hungary.plan_gain 5.909500000000008
 hungary.planned_import[coffee] hungary.planned_balance[coffee] 1
 hungary.planned_import[coffee] hungary.trade_goal -3.8126000000000007
 hungary.planned_import[tea_cocoa] hungary.plan_gain 3.5875000000000057
 hungary.planned_import[tea_cocoa] hungary.planned_balance[tea_cocoa] 1
 hungary.planned_import[tea_cocoa] hungary.trade_goal -2.6950000000000003
 hungary.unsaleable[food_grain] hungary.plan_gain 3.1
 hungary.unsaleable[food_grain] hungary.planned_balance[food_grain] -1
 hungary.unsaleable[coarse_grain] hungary.plan_gain 3
 hungary.unsaleable[coarse_grain] hungary.planned_balance[coarse_grain] -1
 hungary.unsaleable[corn] hungary.plan_gain 3.2
 hungary.unsaleable[corn] hungary.planned_balance[corn] -1
 hungary.unsaleable[oilseed] hungary.plan_gain 9
 hungary.unsaleable[oilseed] hungary.planned_balance[oilseed] -1
 hungary.unsaleable[sugar_beet] hungary.plan_gain 0.85
 hungary.unsaleable[sugar_beet] hungary.planned_balance[sugar_beet] -1
 hungary.unsaleable[green_fodder] hungary.plan_gain 1.4
 hungary.unsaleable[green_fodder] hungary.planned_balance[green_fodder] -1
 hungary.unsaleable[potato] hungary.plan_gain 4
 hungary.unsaleable[potato] hungary.planned_balance[potato] -1
 hungary.unsaleable[vegetables] hungary.plan_gain 5.5
 hungary.unsaleable[vegetables] hungary.planned_balance[vegetables] -1
 hungary.unsaleable[other_crops] hungary.plan_gain 20
 hungary.unsaleable[other_crops] hungary.planned_balance[other_crops] -1
 hungary.unsaleable[fruit] hungary.plan_gain 6
 hungary.unsaleable[fruit] hungary.planned_balance[fruit] -1
 hungary.unsaleable[grapes] hungary.plan_gain 9
 hungary.unsaleable[grapes] hungary.planned_balance[grapes] -1
 hungary.unsaleable[cattle] hungary.plan_gain 80
 hungary.unsaleable[cattle] hungary.planned_balance[cattle] -1
 hungary.unsaleable[milk] hungary.plan_gain 7
 hungary.unsaleable[milk] hungary.planned_balance[milk] -1
 hungary.unsaleable[pigs] hungary.plan_gain 44
 hungary.unsaleable[pigs] hungary.planned_balance[pigs] -1
 hungary.unsaleable[sheep] hungary.plan_gain 120
 hungary.unsaleable[sheep] hungary.planned_balance[sheep] -1
 hungary.unsaleable[wool] hungary.plan_gain 120
 hungary.unsaleable[wool] hungary.planned_balance[wool] -1
 hungary.unsaleable[poultry] hungary.plan_gain 33
 hungary.unsaleable[poultry] hungary.planned_balance[poultry] -1
 hungary.unsaleable[eggs] hungary.plan_gain 30
 hungary.unsaleable[eggs] hungary.planned_balance[eggs] -1
 hungary.unsaleable[other_animal] hungary.plan_gain 50
 hungary.unsaleable[other_animal] hungary.planned_balance[other_animal] -1
 hungary.unsaleable[alfalfa_meal] hungary.plan_gain 3.8
 hungary.unsaleable[alfalfa_meal] hungary.planned_balance[alfalfa_meal] -1
 hungary.unsaleable[farm_services] hungary.plan_gain 1
 hungary.unsaleable[farm_services] hungary.planned_balance[farm_services] -1
 hungary.unsaleable[flour] hungary.plan_gain 4.3
 hungary.unsaleable[flour] hungary.planned_balance[flour] -1
 hungary.unsaleable[bran] hungary.plan_gain 2.4
 hungary.unsaleable[bran] hungary.planned_balance[bran] -1
 hungary.unsaleable[vegetable_oil] hungary.plan_gain 18.5
 hungary.unsaleable[vegetable_oil] hungary.planned_balance[vegetable_oil] -1
 hungary.unsaleable[oil_cake] hungary.plan_gain 8
 hungary.unsaleable[oil_cake] hungary.planned_balance[oil_cake] -1
 hungary.unsaleable[beef] hungary.plan_gain 90
 hungary.unsaleable[beef] hungary.planned_balance[beef] -1
 hungary.unsaleable[pork] hungary.plan_gain 51
 hungary.unsaleable[pork] hungary.planned_balance[pork] -1
 hungary.unsaleable[lamb] hungary.plan_gain 132
 hungary.unsaleable[lamb] hungary.planned_balance[lamb] -1
 hungary.unsaleable[offal] hungary.plan_gain 2
 hungary.unsaleable[offal] hungary.planned_balance[offal] -1
 hungary.unsaleable[sausage] hungary.plan_gain 56
 hungary.unsaleable[sausage] hungary.planned_balance[sausage] -1
 hungary.unsaleable[smoked_meat] hungary.plan_gain 85
 hungary.unsaleable[smoked_meat] hungary.planned_balance[smoked_meat] -1
 hungary.unsaleable[poultry_meat] hungary.plan_gain 42
 hungary.unsaleable[poultry_meat] hungary.planned_balance[poultry_meat] -1
 hungary.unsaleable[packed_eggs] hungary.plan_gain 33
 hungary.unsaleable[packed_eggs] hungary.planned_balance[packed_eggs] -1
 hungary.unsaleable[meat_meal] hungary.plan_gain 10
 hungary.unsaleable[meat_meal] hungary.planned_balance[meat_meal] -1
 hungary.unsaleable[dairy] hungary.plan_gain 9
 hungary.unsaleable[dairy] hungary.planned_balance[dairy] -1
 hungary.unsaleable[milk_powder] hungary.plan_gain 75
 hungary.unsaleable[milk_powder] hungary.planned_balance[milk_powder] -1
 hungary.unsaleable[protein_feed] hungary.plan_gain 11.8
 hungary.unsaleable[protein_feed] hungary.planned_balance[protein_feed] -1
 hungary.unsaleable[feed_mix] hungary.plan_gain 5.4
 hungary.unsaleable[feed_mix] hungary.planned_balance[feed_mix] -1
 hungary.unsaleable[sugar] hungary.plan_gain 13
 hungary.unsaleable[sugar] hungary.planned_balance[sugar] -1
 hungary.unsaleable[canned_fruit] hungary.plan_gain 16
 hungary.unsaleable[canned_fruit] hungary.planned_balance[canned_fruit] -1
 hungary.unsaleable[canned_vegetables] hungary.plan_gain 15
 hungary.unsaleable[canned_vegetables] hungary.planned_balance[canned_vegetables] -1
 hungary.unsaleable[wine] hungary.plan_gain 18
 hungary.unsaleable[wine] hungary.planned_balance[wine] -1
 hungary.unsaleable[other_food] hungary.plan_gain 1
 hungary.unsaleable[other_food] hungary.planned_balance[other_food] -1
 hungary.unsaleable[coffee] hungary.plan_gain 118
 hungary.unsaleable[coffee] hungary.planned_balance[coffee] -1
 hungary.unsaleable[tea_cocoa] hungary.plan_gain 84
 hungary.unsaleable[tea_cocoa] hungary.planned_balance[tea_cocoa] -1
 hungary.output_shortfall hungary.plan_gain 0.25
 hungary.output_shortfall hungary.output_goal 1
 hungary.trade_shortfall hungary.plan_gain 8.125
 hungary.trade_shortfall hungary.trade_goal 1
RHS
 RHS hungary.planned_balance[food_grain] -58.549960000000056
 RHS hungary.planned_balance[corn] 1432.6677
 RHS hungary.planned_balance[green_fodder] 1315.737
 RHS hungary.planned_balance[potato] 440.53379413796483
 RHS hungary.planned_balance[vegetables] 56.99212267803614
 RHS hungary.planned_balance[other_crops] 54.430597765
 RHS hungary.planned_balance[fruit] -135.63796997097847
 RHS hungary.planned_balance[grapes] -156.04284268895907
 RHS hungary.planned_balance[cattle] -38.25
 RHS hungary.planned_balance[milk] -394.1012
 RHS hungary.planned_balance[pigs] -170.60000000000002
 RHS hungary.planned_balance[sheep] -1.095
 RHS hungary.planned_balance[wool] 12.185119553
 RHS hungary.planned_balance[poultry] -45.80000000000001
 RHS hungary.planned_balance[eggs] -68.13999999999999
 RHS hungary.planned_balance[other_animal] -1.516182767444839
 RHS hungary.planned_balance[farm_services] 55000
 RHS hungary.planned_balance[flour] 1022.7684226080246
 RHS hungary.planned_balance[vegetable_oil] 70.92401533475451
 RHS hungary.planned_balance[beef] 70.92401533475453
 RHS hungary.planned_balance[pork] 273.3053758030349
 RHS hungary.planned_balance[lamb] 3.5462007667377256
 RHS hungary.planned_balance[sausage] 151.836319890575
 RHS hungary.planned_balance[smoked_meat] 35.562809570691606
 RHS hungary.planned_balance[poultry_meat] 101.41592707149832
 RHS hungary.planned_balance[packed_eggs] 126.17170682509433
 RHS hungary.planned_balance[dairy] 1742.7043767968253
 RHS hungary.planned_balance[feed_mix] 2093.8311000000003
 RHS hungary.planned_balance[sugar] 352.2798399170068
 RHS hungary.planned_balance[canned_fruit] 111.87464491304442
 RHS hungary.planned_balance[canned_vegetables] 132.2154894426889
 RHS hungary.planned_balance[wine] 201.60105038562193
 RHS hungary.planned_balance[other_food] 48771.85312551991
 RHS hungary.planned_balance[coffee] 35.52917509810722
 RHS hungary.planned_balance[tea_cocoa] 17.25702790479493
 RHS hungary.planned_land[ploughland] 4126.583
 RHS hungary.planned_land[pasture] 1290.118
 RHS hungary.planned_labour 652.82174
 RHS hungary.planned_water 187
 RHS hungary.planned_farm_capacity[light_tractors] 2557.578
 RHS hungary.planned_farm_capacity[heavy_tractors] 2671.3945
 RHS hungary.planned_farm_capacity[implements] 5044.9725
 RHS hungary.planned_farm_capacity[harvesters] 4133
 RHS hungary.planned_farm_capacity[orchards] 86.73
 RHS hungary.planned_farm_capacity[vineyards] 85.71
 RHS hungary.planned_farm_capacity[irrigation] 101.5
 RHS hungary.planned_farm_capacity[cattle_housing] 1459
 RHS hungary.planned_farm_capacity[pig_housing] 4082
 RHS hungary.planned_farm_capacity[sheep_housing] 2541
 RHS hungary.planned_farm_capacity[poultry_housing] 32.65
 RHS hungary.planned_farm_capacity[driers] 459.2
 RHS hungary.planned_plant_capacity[mill] 1706
 RHS hungary.planned_plant_capacity[oil_mill] 537.5
 RHS hungary.planned_plant_capacity[slaughterhouse] 791.4
 RHS hungary.planned_plant_capacity[meat_plant] 270.2
 RHS hungary.planned_plant_capacity[rendering_plant] 237.4
 RHS hungary.planned_plant_capacity[poultry_plant] 280
 RHS hungary.planned_plant_capacity[dairy_plant] 2088
 RHS hungary.planned_plant_capacity[milk_drier] 284.7
 RHS hungary.planned_plant_capacity[feed_mill] 6922
 RHS hungary.planned_plant_capacity[corn_sugar_plant] 50
 RHS hungary.planned_plant_capacity[sugar_factory] 4379
 RHS hungary.planned_plant_capacity[cannery] 1521
 RHS hungary.planned_plant_capacity[winery] 667.7
 RHS hungary.planned_plant_capacity[other_food_plant] 54440
 RHS hungary.output_goal 419761.14473999996
 RHS hungary.trade_goal 1533.5338715999999
BOUNDS
 LO BND hungary.planned_scale[food_grain] 1309.8880000000001
 UP BND hungary.planned_scale[food_grain] 1390.912
 LO BND hungary.planned_scale[coarse_grain] 278.4
 UP BND hungary.planned_scale[coarse_grain] 301.6
 LO BND hungary.planned_scale[corn] 1008.8
 UP BND hungary.planned_scale[corn] 1071.2
 LO BND hungary.planned_scale[oilseed] 349.68
 UP BND hungary.planned_scale[oilseed] 394.32
 LO BND hungary.planned_scale[sugar_beet] 99.84
 UP BND hungary.planned_scale[sugar_beet] 108.16
 LO BND hungary.planned_scale[green_fodder] 1976
 UP BND hungary.planned_scale[green_fodder] 2184
 LO BND hungary.planned_scale[potato] 35.712
 UP BND hungary.planned_scale[potato] 38.688
 LO BND hungary.planned_scale[vegetables] 74.39999999999999
 UP BND hungary.planned_scale[vegetables] 80.60000000000001
 LO BND hungary.planned_scale[other_crops] 78.62400000000001
 UP BND hungary.planned_scale[other_crops] 85.176
 LO BND hungary.planned_scale[fruit] 83.3
 UP BND hungary.planned_scale[fruit] 86.7
 LO BND hungary.planned_scale[grapes] 82.32
 UP BND hungary.planned_scale[grapes] 85.68
 LO BND hungary.planned_scale[cattle] 1401.3999999999999
 UP BND hungary.planned_scale[cattle] 1458.6000000000001
 LO BND hungary.planned_scale[pigs] 3880
 UP BND hungary.planned_scale[pigs] 4120
 LO BND hungary.planned_scale[sheep] 2390.4
 UP BND hungary.planned_scale[sheep] 2589.6
 LO BND hungary.planned_scale[poultry] 30.72
 UP BND hungary.planned_scale[poultry] 33.28
 LO BND hungary.planned_scale[other_animal] 26.88
 UP BND hungary.planned_scale[other_animal] 29.12
 LO BND hungary.planned_scale[alfalfa_meal] 432
 UP BND hungary.planned_scale[alfalfa_meal] 468
 LO BND hungary.planned_scale[farm_services] 53350
 UP BND hungary.planned_scale[farm_services] 56650
 LO BND hungary.planned_export[food_grain] 0
 UP BND hungary.planned_export[food_grain] 3296
 LO BND hungary.planned_export[coarse_grain] 0
 UP BND hungary.planned_export[coarse_grain] 154.5
 LO BND hungary.planned_export[corn] 0
 UP BND hungary.planned_export[corn] 1545
 LO BND hungary.planned_export[oilseed] 0
 UP BND hungary.planned_export[oilseed] 154.5
 LO BND hungary.planned_export[potato] 0
 UP BND hungary.planned_export[potato] 61.800000000000004
 LO BND hungary.planned_export[vegetables] 0
 UP BND hungary.planned_export[vegetables] 206
 LO BND hungary.planned_export[other_crops] 0
 UP BND hungary.planned_export[other_crops] 61.800000000000004
 LO BND hungary.planned_export[fruit] 0
 UP BND hungary.planned_export[fruit] 618
 LO BND hungary.planned_export[grapes] 0
 UP BND hungary.planned_export[grapes] 30.900000000000002
 LO BND hungary.planned_export[cattle] 0
 UP BND hungary.planned_export[cattle] 46.35
 LO BND hungary.planned_export[pigs] 0
 UP BND hungary.planned_export[pigs] 61.800000000000004
 LO BND hungary.planned_export[sheep] 0
 UP BND hungary.planned_export[sheep] 5.15
 LO BND hungary.planned_export[poultry] 0
 UP BND hungary.planned_export[poultry] 20.6
 LO BND hungary.planned_export[eggs] 0
 UP BND hungary.planned_export[eggs] 30.900000000000002
 LO BND hungary.planned_export[other_animal] 0
 UP BND hungary.planned_export[other_animal] 46.35
 LO BND hungary.planned_export[alfalfa_meal] 0
 UP BND hungary.planned_export[alfalfa_meal] 123.60000000000001
 LO BND hungary.planned_export[flour] 0
 UP BND hungary.planned_export[flour] 61.800000000000004
 LO BND hungary.planned_export[bran] 0
 UP BND hungary.planned_export[bran] 41.2
 LO BND hungary.planned_export[vegetable_oil] 0
 UP BND hungary.planned_export[vegetable_oil] 226.6
 LO BND hungary.planned_export[oil_cake] 0
 UP BND hungary.planned_export[oil_cake] 30.900000000000002
 LO BND hungary.planned_export[beef] 0
 UP BND hungary.planned_export[beef] 51.5
 LO BND hungary.planned_export[pork] 0
 UP BND hungary.planned_export[pork] 154.5
 LO BND hungary.planned_export[lamb] 0
 UP BND hungary.planned_export[lamb] 3.09
 LO BND hungary.planned_export[sausage] 0
 UP BND hungary.planned_export[sausage] 61.800000000000004
 LO BND hungary.planned_export[smoked_meat] 0
 UP BND hungary.planned_export[smoked_meat] 82.4
 LO BND hungary.planned_export[poultry_meat] 0
 UP BND hungary.planned_export[poultry_meat] 216.3
 LO BND hungary.planned_export[packed_eggs] 0
 UP BND hungary.planned_export[packed_eggs] 15.450000000000001
 LO BND hungary.planned_export[meat_meal] 0
 UP BND hungary.planned_export[meat_meal] 10.3
 LO BND hungary.planned_export[dairy] 0
 UP BND hungary.planned_export[dairy] 257.5
 LO BND hungary.planned_export[milk_powder] 0
 UP BND hungary.planned_export[milk_powder] 10.3
 LO BND hungary.planned_export[feed_mix] 0
 UP BND hungary.planned_export[feed_mix] 103
 LO BND hungary.planned_export[sugar] 0
 UP BND hungary.planned_export[sugar] 123.60000000000001
 LO BND hungary.planned_export[canned_fruit] 0
 UP BND hungary.planned_export[canned_fruit] 360.5
 LO BND hungary.planned_export[canned_vegetables] 0
 UP BND hungary.planned_export[canned_vegetables] 618
 LO BND hungary.planned_export[wine] 0
 UP BND hungary.planned_export[wine] 329.6
 LO BND hungary.planned_export[other_food] 0
 UP BND hungary.planned_export[other_food] 3090
ENDATA
