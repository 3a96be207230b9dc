* maximisation: the objective is negated
NAME ham2.production_plan FREE
ROWS
 N plan_gain
 E planned_balance[food_grain]
 E planned_balance[coarse_grain]
 E planned_balance[corn]
 E planned_balance[oilseed]
 E planned_balance[sugar_beet]
 E planned_balance[green_fodder]
 E planned_balance[potato]
 E planned_balance[vegetables]
 E planned_balance[other_crops]
 E planned_balance[fruit]
 E planned_balance[grapes]
 E planned_balance[cattle]
 E planned_balance[milk]
 E planned_balance[pigs]
 E planned_balance[sheep]
 E planned_balance[wool]
 E planned_balance[poultry]
 E planned_balance[eggs]
 E planned_balance[other_animal]
 E planned_balance[alfalfa_meal]
 E planned_balance[farm_services]
 E planned_balance[flour]
 E planned_balance[bran]
 E planned_balance[vegetable_oil]
 E planned_balance[oil_cake]
 E planned_balance[beef]
 E planned_balance[pork]
 E planned_balance[lamb]
 E planned_balance[offal]
 E planned_balance[sausage]
 E planned_balance[smoked_meat]
 E planned_balance[poultry_meat]
 E planned_balance[packed_eggs]
 E planned_balance[meat_meal]
 E planned_balance[dairy]
 E planned_balance[milk_powder]
 E planned_balance[protein_feed]
 E planned_balance[feed_mix]
 E planned_balance[sugar]
 E planned_balance[canned_fruit]
 E planned_balance[canned_vegetables]
 E planned_balance[wine]
 E planned_balance[other_food]
 E planned_balance[coffee]
 E planned_balance[tea_cocoa]
 L planned_land[ploughland]
 L planned_land[pasture]
 L planned_labour
 L planned_water
 L planned_farm_capacity[light_tractors]
 L planned_farm_capacity[heavy_tractors]
 L planned_farm_capacity[implements]
 L planned_farm_capacity[harvesters]
 L planned_farm_capacity[orchards]
 L planned_farm_capacity[vineyards]
 L planned_farm_capacity[irrigation]
 L planned_farm_capacity[cattle_housing]
 L planned_farm_capacity[pig_housing]
 L planned_farm_capacity[sheep_housing]
 L planned_farm_capacity[poultry_housing]
 L planned_farm_capacity[driers]
 L planned_plant_capacity[mill]
 L planned_plant_capacity[oil_mill]
 L planned_plant_capacity[slaughterhouse]
 L planned_plant_capacity[meat_plant]
 L planned_plant_capacity[rendering_plant]
 L planned_plant_capacity[poultry_plant]
 L planned_plant_capacity[dairy_plant]
 L planned_plant_capacity[milk_drier]
 L planned_plant_capacity[feed_mill]
 L planned_plant_capacity[corn_sugar_plant]
 L planned_plant_capacity[sugar_factory]
 L planned_plant_capacity[cannery]
 L planned_plant_capacity[winery]
 L planned_plant_capacity[other_food_plant]
 G output_goal
 G trade_goal
COLUMNS
 planned_scale[food_grain] planned_balance[food_grain] 4.344572740868575
 planned_scale[food_grain] planned_land[ploughland] 0.9999999999999999
 planned_scale[food_grain] planned_labour 0.022564705882352938
 planned_scale[food_grain] planned_farm_capacity[light_tractors] 0.4624999999999999
 planned_scale[food_grain] planned_farm_capacity[heavy_tractors] 0.5499999999999999
 planned_scale[food_grain] planned_farm_capacity[implements] 0.9999999999999999
 planned_scale[food_grain] planned_farm_capacity[harvesters] 0.9999999999999999
 planned_scale[food_grain] output_goal 14.35614092
 planned_scale[coarse_grain] planned_balance[coarse_grain] 3.499912047570171
 planned_scale[coarse_grain] planned_land[ploughland] 1
 planned_scale[coarse_grain] planned_labour 0.018819607843137257
 planned_scale[coarse_grain] planned_farm_capacity[light_tractors] 0.45
 planned_scale[coarse_grain] planned_farm_capacity[heavy_tractors] 0.45
 planned_scale[coarse_grain] planned_farm_capacity[implements] 0.9
 planned_scale[coarse_grain] planned_farm_capacity[harvesters] 0.9
 planned_scale[coarse_grain] output_goal 11.2034685
 planned_scale[corn] planned_balance[corn] 5.383645941782616
 planned_scale[corn] planned_land[ploughland] 1
 planned_scale[corn] planned_labour 0.03268921568627451
 planned_scale[corn] planned_farm_capacity[light_tractors] 0.6
 planned_scale[corn] planned_farm_capacity[heavy_tractors] 0.6
 planned_scale[corn] planned_farm_capacity[implements] 1.2
 planned_scale[corn] planned_farm_capacity[harvesters] 1.2
 planned_scale[corn] output_goal 17.34867456
 planned_scale[oilseed] planned_balance[oilseed] 1.6851356622925868
 planned_scale[oilseed] planned_land[ploughland] 1
 planned_scale[oilseed] planned_labour 0.02886470588235294
 planned_scale[oilseed] planned_farm_capacity[light_tractors] 0.5
 planned_scale[oilseed] planned_farm_capacity[heavy_tractors] 0.5
 planned_scale[oilseed] planned_farm_capacity[implements] 1
 planned_scale[oilseed] planned_farm_capacity[harvesters] 1
 planned_scale[oilseed] output_goal 15.318864000000001
 planned_scale[sugar_beet] planned_balance[sugar_beet] 38.197655999999995
 planned_scale[sugar_beet] planned_land[ploughland] 0.9999999999999999
 planned_scale[sugar_beet] planned_labour 0.08688563725490195
 planned_scale[sugar_beet] planned_water 0.1
 planned_scale[sugar_beet] planned_farm_capacity[light_tractors] 1.11875
 planned_scale[sugar_beet] planned_farm_capacity[heavy_tractors] 1.425
 planned_scale[sugar_beet] planned_farm_capacity[implements] 2.5
 planned_scale[sugar_beet] planned_farm_capacity[harvesters] 1.9999999999999998
 planned_scale[sugar_beet] planned_farm_capacity[irrigation] 0.1
 planned_scale[sugar_beet] output_goal 32.46800759999999
 planned_scale[green_fodder] planned_balance[green_fodder] 3.4461235872000002
 planned_scale[green_fodder] planned_land[ploughland] 0.378
 planned_scale[green_fodder] planned_land[pasture] 0.622
 planned_scale[green_fodder] planned_labour 0.009865322745098038
 planned_scale[green_fodder] planned_water 0.028
 planned_scale[green_fodder] planned_farm_capacity[light_tractors] 0.14859999999999998
 planned_scale[green_fodder] planned_farm_capacity[heavy_tractors] 0.16119999999999998
 planned_scale[green_fodder] planned_farm_capacity[implements] 0.308
 planned_scale[green_fodder] planned_farm_capacity[harvesters] 0.189
 planned_scale[green_fodder] planned_farm_capacity[irrigation] 0.028
 planned_scale[green_fodder] output_goal 4.82457302208
 planned_scale[potato] planned_balance[potato] 12.124866216560939
 planned_scale[potato] planned_land[ploughland] 0.9999999999999999
 planned_scale[potato] planned_labour 0.17303235294117644
 planned_scale[potato] planned_water 0.09999999999999999
 planned_scale[potato] planned_farm_capacity[light_tractors] 1.3424999999999998
 planned_scale[potato] planned_farm_capacity[heavy_tractors] 1.71
 planned_scale[potato] planned_farm_capacity[implements] 2.9999999999999996
 planned_scale[potato] planned_farm_capacity[harvesters] 1.9999999999999998
 planned_scale[potato] planned_farm_capacity[irrigation] 0.09999999999999999
 planned_scale[potato] output_goal 60.58823759999999
 planned_scale[vegetables] planned_balance[vegetables] 12.2468472
 planned_scale[vegetables] planned_land[ploughland] 1
 planned_scale[vegetables] planned_labour 0.42159754901960783
 planned_scale[vegetables] planned_water 0.35
 planned_scale[vegetables] planned_farm_capacity[light_tractors] 1.3425
 planned_scale[vegetables] planned_farm_capacity[heavy_tractors] 1.71
 planned_scale[vegetables] planned_farm_capacity[implements] 3
 planned_scale[vegetables] planned_farm_capacity[harvesters] 1
 planned_scale[vegetables] planned_farm_capacity[irrigation] 0.35
 planned_scale[vegetables] output_goal 67.35765959999999
 planned_scale[other_crops] planned_balance[other_crops] 1.728458904809806
 planned_scale[other_crops] planned_land[ploughland] 0.9999999999999999
 planned_scale[other_crops] planned_labour 0.21167892156862742
 planned_scale[other_crops] planned_farm_capacity[light_tractors] 0.6937499999999999
 planned_scale[other_crops] planned_farm_capacity[heavy_tractors] 0.825
 planned_scale[other_crops] planned_farm_capacity[implements] 1.4999999999999998
 planned_scale[other_crops] planned_farm_capacity[harvesters] 0.8
 planned_scale[other_crops] output_goal 38.401714999999996
 planned_scale[fruit] planned_balance[fruit] 10.595592
 planned_scale[fruit] planned_labour 0.376203431372549
 planned_scale[fruit] planned_farm_capacity[light_tractors] 0.925
 planned_scale[fruit] planned_farm_capacity[heavy_tractors] 1.1
 planned_scale[fruit] planned_farm_capacity[implements] 2
 planned_scale[fruit] planned_farm_capacity[orchards] 1
 planned_scale[fruit] output_goal 63.573552
 planned_scale[grapes] planned_balance[grapes] 5.3880372
 planned_scale[grapes] planned_labour 0.2869607843137254
 planned_scale[grapes] planned_farm_capacity[light_tractors] 0.925
 planned_scale[grapes] planned_farm_capacity[heavy_tractors] 1.1
 planned_scale[grapes] planned_farm_capacity[implements] 2
 planned_scale[grapes] planned_farm_capacity[vineyards] 1
 planned_scale[grapes] output_goal 48.4923348
 planned_scale[cattle] planned_balance[corn] -0.2754101995930056
 planned_scale[cattle] planned_balance[green_fodder] -3.244004832506695
 planned_scale[cattle] planned_balance[cattle] 0.0812067256
 planned_scale[cattle] planned_balance[milk] 1.232665416475985
 planned_scale[cattle] planned_balance[feed_mix] -0.8262341323388891
 planned_scale[cattle] planned_labour 0.03365323529411765
 planned_scale[cattle] planned_farm_capacity[light_tractors] 0.10000000000000002
 planned_scale[cattle] planned_farm_capacity[cattle_housing] 1
 planned_scale[cattle] output_goal 15.873558008
 planned_scale[pigs] planned_balance[corn] -0.16355629483983375
 planned_scale[pigs] planned_balance[pigs] 0.109143
 planned_scale[pigs] planned_balance[feed_mix] -0.4906588445394613
 planned_scale[pigs] planned_labour 0.006650686274509804
 planned_scale[pigs] planned_farm_capacity[pig_housing] 1
 planned_scale[pigs] output_goal 4.8022920000000004
 planned_scale[sheep] planned_balance[corn] -0.007505768598061548
 planned_scale[sheep] planned_balance[green_fodder] -0.2752099088654504
 planned_scale[sheep] planned_balance[sheep] 0.0025044197999999998
 planned_scale[sheep] planned_balance[wool] 0.0041511726
 planned_scale[sheep] planned_balance[feed_mix] -0.02251746643386528
 planned_scale[sheep] planned_labour 0.0019223529411764705
 planned_scale[sheep] planned_farm_capacity[sheep_housing] 1
 planned_scale[sheep] output_goal 0.798671088
 planned_scale[poultry] planned_balance[corn] -9.118479667475343
 planned_scale[poultry] planned_balance[poultry] 6.639616096
 planned_scale[poultry] planned_balance[eggs] 2.950758960000001
 planned_scale[poultry] planned_balance[feed_mix] -27.355159668824754
 planned_scale[poultry] planned_labour 0.41863147058823535
 planned_scale[poultry] planned_farm_capacity[poultry_housing] 1
 planned_scale[poultry] output_goal 307.630099968
 planned_scale[other_animal] planned_balance[corn] -1.004005533974065
 planned_scale[other_animal] planned_balance[other_animal] 1.0050075374999998
 planned_scale[other_animal] planned_balance[feed_mix] -3.011994011967105
 planned_scale[other_animal] planned_labour 0.24854166666666663
 planned_scale[other_animal] output_goal 50.25037687499999
 planned_scale[alfalfa_meal] planned_balance[green_fodder] -1.15
 planned_scale[alfalfa_meal] planned_balance[alfalfa_meal] 1
 planned_scale[alfalfa_meal] planned_labour 0.004859313725490196
 planned_scale[alfalfa_meal] planned_farm_capacity[driers] 1
 planned_scale[alfalfa_meal] output_goal 3.8
 planned_scale[farm_services] planned_balance[farm_services] 1
 planned_scale[farm_services] planned_labour 0.005754509803921569
 planned_scale[farm_services] output_goal 1
 planned_throughput[milling] planned_balance[food_grain] -1
 planned_throughput[milling] planned_balance[flour] 0.76
 planned_throughput[milling] planned_balance[bran] 0.22
 planned_throughput[milling] planned_plant_capacity[mill] 1
 planned_throughput[milling] output_goal 3.796
 planned_throughput[crushing] planned_balance[oilseed] -1
 planned_throughput[crushing] planned_balance[vegetable_oil] 0.39116999999999996
 planned_throughput[crushing] planned_balance[oil_cake] 0.5215599999999999
 planned_throughput[crushing] planned_plant_capacity[oil_mill] 1
 planned_throughput[crushing] output_goal 11.409125
 planned_throughput[cattle_slaughter] planned_balance[cattle] -1
 planned_throughput[cattle_slaughter] planned_balance[beef] 1
 planned_throughput[cattle_slaughter] planned_balance[offal] 0.35
 planned_throughput[cattle_slaughter] planned_plant_capacity[slaughterhouse] 1
 planned_throughput[cattle_slaughter] output_goal 90.7
 planned_throughput[pig_slaughter] planned_balance[pigs] -1
 planned_throughput[pig_slaughter] planned_balance[pork] 0.97
 planned_throughput[pig_slaughter] planned_balance[offal] 0.18
 planned_throughput[pig_slaughter] planned_plant_capacity[slaughterhouse] 1
 planned_throughput[pig_slaughter] output_goal 49.83
 planned_throughput[sheep_slaughter] planned_balance[sheep] -1
 planned_throughput[sheep_slaughter] planned_balance[lamb] 1
 planned_throughput[sheep_slaughter] planned_balance[offal] 0.35
 planned_throughput[sheep_slaughter] planned_plant_capacity[slaughterhouse] 1
 planned_throughput[sheep_slaughter] output_goal 132.7
 planned_throughput[beef_sausage] planned_balance[beef] -1
 planned_throughput[beef_sausage] planned_balance[sausage] 1.9
 planned_throughput[beef_sausage] planned_plant_capacity[meat_plant] 1
 planned_throughput[beef_sausage] output_goal 106.39999999999999
 planned_throughput[pork_sausage] planned_balance[pork] -1
 planned_throughput[pork_sausage] planned_balance[sausage] 1.1
 planned_throughput[pork_sausage] planned_plant_capacity[meat_plant] 1
 planned_throughput[pork_sausage] output_goal 61.60000000000001
 planned_throughput[smoking] planned_balance[pork] -1
 planned_throughput[smoking] planned_balance[smoked_meat] 0.8
 planned_throughput[smoking] planned_plant_capacity[meat_plant] 1
 planned_throughput[smoking] output_goal 68
 planned_throughput[poultry_slaughter] planned_balance[poultry] -1
 planned_throughput[poultry_slaughter] planned_balance[offal] 0.25
 planned_throughput[poultry_slaughter] planned_balance[poultry_meat] 0.95
 planned_throughput[poultry_slaughter] planned_plant_capacity[poultry_plant] 1
 planned_throughput[poultry_slaughter] output_goal 40.4
 planned_throughput[egg_packing] planned_balance[eggs] -1
 planned_throughput[egg_packing] planned_balance[packed_eggs] 0.99
 planned_throughput[egg_packing] output_goal 32.67
 planned_throughput[rendering] planned_balance[offal] -1
 planned_throughput[rendering] planned_balance[meat_meal] 0.35
 planned_throughput[rendering] planned_plant_capacity[rendering_plant] 1
 planned_throughput[rendering] output_goal 3.5
 planned_throughput[dairying] planned_balance[milk] -1
 planned_throughput[dairying] planned_balance[dairy] 0.99
 planned_throughput[dairying] planned_plant_capacity[dairy_plant] 1
 planned_throughput[dairying] output_goal 8.91
 planned_throughput[milk_drying] planned_balance[milk] -1
 planned_throughput[milk_drying] planned_balance[milk_powder] 0.12
 planned_throughput[milk_drying] planned_plant_capacity[milk_drier] 1
 planned_throughput[milk_drying] output_goal 9
 planned_throughput[cake_blending] planned_balance[oil_cake] -1
 planned_throughput[cake_blending] planned_balance[protein_feed] 0.85
 planned_throughput[cake_blending] output_goal 10.030000000000001
 planned_throughput[meal_blending] planned_balance[meat_meal] -1
 planned_throughput[meal_blending] planned_balance[protein_feed] 1.1
 planned_throughput[meal_blending] output_goal 12.980000000000002
 planned_throughput[powder_blending] planned_balance[milk_powder] -1
 planned_throughput[powder_blending] planned_balance[protein_feed] 1
 planned_throughput[powder_blending] output_goal 11.8
 planned_throughput[alfalfa_blending] planned_balance[alfalfa_meal] -1
 planned_throughput[alfalfa_blending] planned_balance[protein_feed] 0.5
 planned_throughput[alfalfa_blending] output_goal 5.9
 planned_throughput[bran_mixing] planned_balance[food_grain] -0.28
 planned_throughput[bran_mixing] planned_balance[corn] -0.4
 planned_throughput[bran_mixing] planned_balance[bran] -0.15
 planned_throughput[bran_mixing] planned_balance[protein_feed] -0.17
 planned_throughput[bran_mixing] planned_balance[feed_mix] 1
 planned_throughput[bran_mixing] planned_plant_capacity[feed_mill] 1
 planned_throughput[bran_mixing] output_goal 5.4
 planned_throughput[grain_mixing] planned_balance[food_grain] -0.28
 planned_throughput[grain_mixing] planned_balance[coarse_grain] -0.15
 planned_throughput[grain_mixing] planned_balance[corn] -0.4
 planned_throughput[grain_mixing] planned_balance[protein_feed] -0.17
 planned_throughput[grain_mixing] planned_balance[feed_mix] 1
 planned_throughput[grain_mixing] planned_plant_capacity[feed_mill] 1
 planned_throughput[grain_mixing] output_goal 5.4
 planned_throughput[beet_refining] planned_balance[sugar_beet] -1
 planned_throughput[beet_refining] planned_balance[sugar] 0.11233599999999999
 planned_throughput[beet_refining] planned_plant_capacity[sugar_factory] 1
 planned_throughput[beet_refining] output_goal 1.4603679999999999
 planned_throughput[corn_refining] planned_balance[corn] -1
 planned_throughput[corn_refining] planned_balance[sugar] 0.55
 planned_throughput[corn_refining] planned_plant_capacity[corn_sugar_plant] 1
 planned_throughput[corn_refining] output_goal 7.15
 planned_throughput[fruit_canning] planned_balance[fruit] -1
 planned_throughput[fruit_canning] planned_balance[canned_fruit] 0.65
 planned_throughput[fruit_canning] planned_plant_capacity[cannery] 1
 planned_throughput[fruit_canning] output_goal 10.4
 planned_throughput[vegetable_canning] planned_balance[vegetables] -1
 planned_throughput[vegetable_canning] planned_balance[canned_vegetables] 0.65
 planned_throughput[vegetable_canning] planned_plant_capacity[cannery] 1
 planned_throughput[vegetable_canning] output_goal 9.75
 planned_throughput[wine_making] planned_balance[grapes] -1
 planned_throughput[wine_making] planned_balance[wine] 0.7
 planned_throughput[wine_making] planned_plant_capacity[winery] 1
 planned_throughput[wine_making] output_goal 12.6
 planned_throughput[other_processing] planned_balance[coarse_grain] -0.002
 planned_throughput[other_processing] planned_balance[other_crops] -0.001
 planned_throughput[other_processing] planned_balance[flour] -0.003
 planned_throughput[other_processing] planned_balance[packed_eggs] -0.0002
 planned_throughput[other_processing] planned_balance[sugar] -0.002
 planned_throughput[other_processing] planned_balance[wine] -0.0004
 planned_throughput[other_processing] planned_balance[other_food] 1
 planned_throughput[other_processing] planned_plant_capacity[other_food_plant] 1
 planned_throughput[other_processing] output_goal 1
 planned_export[food_grain] plan_gain -2.5224999999999995
 planned_export[food_grain] planned_balance[food_grain] -1
 planned_export[food_grain] trade_goal 0.173
 planned_export[coarse_grain] plan_gain -0.5750000000000002
 planned_export[coarse_grain] planned_balance[coarse_grain] -1
 planned_export[coarse_grain] trade_goal 0.11
 planned_export[corn] plan_gain -0.8624999999999998
 planned_export[corn] planned_balance[corn] -1
 planned_export[corn] trade_goal 0.125
 planned_export[oilseed] plan_gain -0.6199999999999992
 planned_export[oilseed] planned_balance[oilseed] -1
 planned_export[oilseed] trade_goal 0.296
 planned_export[potato] plan_gain 0.10000000000000009
 planned_export[potato] planned_balance[potato] -1
 planned_export[potato] trade_goal 0.12
 planned_export[vegetables] plan_gain -1
 planned_export[vegetables] planned_balance[vegetables] -1
 planned_export[vegetables] trade_goal 0.2
 planned_export[other_crops] plan_gain -1.125
 planned_export[other_crops] planned_balance[other_crops] -1
 planned_export[other_crops] trade_goal 0.65
 planned_export[fruit] plan_gain -1.1500000000000004
 planned_export[fruit] planned_balance[fruit] -1
 planned_export[fruit] trade_goal 0.22
 planned_export[grapes] plan_gain -0.75
 planned_export[grapes] planned_balance[grapes] -1
 planned_export[grapes] trade_goal 0.3
 planned_export[cattle] plan_gain 2
 planned_export[cattle] planned_balance[cattle] -1
 planned_export[cattle] trade_goal 2.4
 planned_export[pigs] plan_gain 0.125
 planned_export[pigs] planned_balance[pigs] -1
 planned_export[pigs] trade_goal 1.35
 planned_export[sheep] plan_gain 16
 planned_export[sheep] planned_balance[sheep] -1
 planned_export[sheep] trade_goal 3.2
 planned_export[poultry] plan_gain 3.75
 planned_export[poultry] planned_balance[poultry] -1
 planned_export[poultry] trade_goal 0.9
 planned_export[eggs] plan_gain 2.375
 planned_export[eggs] planned_balance[eggs] -1
 planned_export[eggs] trade_goal 0.85
 planned_export[other_animal] plan_gain -5.25
 planned_export[other_animal] planned_balance[other_animal] -1
 planned_export[other_animal] trade_goal 1.7
 planned_export[alfalfa_meal] plan_gain -0.4250000000000007
 planned_export[alfalfa_meal] planned_balance[alfalfa_meal] -1
 planned_export[alfalfa_meal] trade_goal 0.13
 planned_export[flour] plan_gain -2.8500000000000005
 planned_export[flour] planned_balance[flour] -1
 planned_export[flour] trade_goal 0.22
 planned_export[bran] plan_gain -0.8500000000000001
 planned_export[bran] planned_balance[bran] -1
 planned_export[bran] trade_goal 0.1
 planned_export[vegetable_oil] plan_gain -0.9349999999999987
 planned_export[vegetable_oil] planned_balance[vegetable_oil] -1
 planned_export[vegetable_oil] trade_goal 0.598
 planned_export[oil_cake] plan_gain 0.8499999999999996
 planned_export[oil_cake] planned_balance[oil_cake] -1
 planned_export[oil_cake] trade_goal 0.22
 planned_export[beef] plan_gain 0.30000000000001137
 planned_export[beef] planned_balance[beef] -1
 planned_export[beef] trade_goal 2.76
 planned_export[pork] plan_gain -1
 planned_export[pork] planned_balance[pork] -1
 planned_export[pork] trade_goal 1.6
 planned_export[lamb] plan_gain 15
 planned_export[lamb] planned_balance[lamb] -1
 planned_export[lamb] trade_goal 3.6
 planned_export[sausage] plan_gain 0.75
 planned_export[sausage] planned_balance[sausage] -1
 planned_export[sausage] trade_goal 1.7
 planned_export[smoked_meat] plan_gain -6
 planned_export[smoked_meat] planned_balance[smoked_meat] -1
 planned_export[smoked_meat] trade_goal 2.8
 planned_export[poultry_meat] plan_gain 1.375
 planned_export[poultry_meat] planned_balance[poultry_meat] -1
 planned_export[poultry_meat] trade_goal 1.25
 planned_export[packed_eggs] plan_gain 2.125
 planned_export[packed_eggs] planned_balance[packed_eggs] -1
 planned_export[packed_eggs] trade_goal 0.95
 planned_export[meat_meal] plan_gain 0.25
 planned_export[meat_meal] planned_balance[meat_meal] -1
 planned_export[meat_meal] trade_goal 0.3
 planned_export[dairy] plan_gain 1.8499999999999996
 planned_export[dairy] planned_balance[dairy] -1
 planned_export[dairy] trade_goal 0.22
 planned_export[milk_powder] plan_gain 39.25
 planned_export[milk_powder] planned_balance[milk_powder] -1
 planned_export[milk_powder] trade_goal 1.1
 planned_export[feed_mix] plan_gain -0.7749999999999995
 planned_export[feed_mix] planned_balance[feed_mix] -1
 planned_export[feed_mix] trade_goal 0.19
 planned_export[sugar] planned_balance[sugar] -1
 planned_export[sugar] trade_goal 0.4
 planned_export[canned_fruit] plan_gain -1.875
 planned_export[canned_fruit] planned_balance[canned_fruit] -1
 planned_export[canned_fruit] trade_goal 0.55
 planned_export[canned_vegetables] plan_gain -1.25
 planned_export[canned_vegetables] planned_balance[canned_vegetables] -1
 planned_export[canned_vegetables] trade_goal 0.5
 planned_export[wine] plan_gain -1.5
 planned_export[wine] planned_balance[wine] -1
 planned_export[wine] trade_goal 0.6
 planned_export[other_food] plan_gain 7.499999999938112e-06
 planned_export[other_food] planned_balance[other_food] -1
 planned_export[other_food] trade_goal 0.030769
 planned_import[coarse_grain] plan_gain 0.9325000000000001
 planned_import[coarse_grain] planned_balance[coarse_grain] 1
 planned_import[coarse_grain] trade_goal -0.12100000000000001
 planned_import[corn] plan_gain 1.2687499999999998
 planned_import[corn] planned_balance[corn] 1
 planned_import[corn] trade_goal -0.1375
 planned_import[potato] plan_gain 0.29000000000000004
 planned_import[potato] planned_balance[potato] 1
 planned_import[potato] trade_goal -0.132
 planned_import[other_crops] plan_gain 3.2375000000000007
 planned_import[other_crops] planned_balance[other_crops] 1
 planned_import[other_crops] trade_goal -0.7150000000000001
 planned_import[wool] plan_gain -2.0250000000000057
 planned_import[wool] planned_balance[wool] 1
 planned_import[wool] trade_goal -3.63
 planned_import[other_animal] plan_gain 10.774999999999999
 planned_import[other_animal] planned_balance[other_animal] 1
 planned_import[other_animal] trade_goal -1.87
 planned_import[flour] plan_gain 3.5650000000000004
 planned_import[flour] planned_balance[flour] 1
 planned_import[flour] trade_goal -0.24200000000000002
 planned_import[vegetable_oil] plan_gain 2.878499999999999
 planned_import[vegetable_oil] planned_balance[vegetable_oil] 1
 planned_import[vegetable_oil] trade_goal -0.6578
 planned_import[beef] plan_gain 8.669999999999987
 planned_import[beef] planned_balance[beef] 1
 planned_import[beef] trade_goal -3.036
 planned_import[pork] plan_gain 6.200000000000003
 planned_import[pork] planned_balance[pork] 1
 planned_import[pork] trade_goal -1.7600000000000002
 planned_import[lamb] plan_gain -3.299999999999983
 planned_import[lamb] planned_balance[lamb] 1
 planned_import[lamb] trade_goal -3.9600000000000004
 planned_import[sausage] plan_gain 4.774999999999999
 planned_import[sausage] planned_balance[sausage] 1
 planned_import[sausage] trade_goal -1.87
 planned_import[smoked_meat] plan_gain 15.099999999999994
 planned_import[smoked_meat] planned_balance[smoked_meat] 1
 planned_import[smoked_meat] trade_goal -3.08
 planned_import[poultry_meat] plan_gain 2.6875
 planned_import[poultry_meat] planned_balance[poultry_meat] 1
 planned_import[poultry_meat] trade_goal -1.375
 planned_import[packed_eggs] plan_gain 0.9624999999999986
 planned_import[packed_eggs] planned_balance[packed_eggs] 1
 planned_import[packed_eggs] trade_goal -1.045
 planned_import[dairy] plan_gain -1.1349999999999998
 planned_import[dairy] planned_balance[dairy] 1
 planned_import[dairy] trade_goal -0.24200000000000002
 planned_import[protein_feed] plan_gain -1.075000000000001
 planned_import[protein_feed] planned_balance[protein_feed] 1
 planned_import[protein_feed] trade_goal -0.33
 planned_import[feed_mix] plan_gain 1.3925
 planned_import[feed_mix] planned_balance[feed_mix] 1
 planned_import[feed_mix] trade_goal -0.20900000000000002
 planned_import[sugar] plan_gain 1.3000000000000007
 planned_import[sugar] planned_balance[sugar] 1
 planned_import[sugar] trade_goal -0.44000000000000006
 planned_import[canned_fruit] plan_gain 3.6625000000000014
 planned_import[canned_fruit] planned_balance[canned_fruit] 1
 planned_import[canned_fruit] trade_goal -0.6050000000000001
 planned_import[canned_vegetables] plan_gain 2.875
 planned_import[canned_vegetables] planned_balance[canned_vegetables] 1
 planned_import[canned_vegetables] trade_goal -0.55
 planned_import[wine] plan_gain 3.4499999999999993
 planned_import[wine] planned_balance[wine] 1
 planned_import[wine] trade_goal -0.66
 planned_import[other_food] plan_gain 0.09999175000000005
 planned_import[other_food] planned_balance[other_food] 1
 planned_import[other_food] trade_goal -0.033845900000000005
 planned_import[coffee] plan_gain 5.909500000000008
 planned_import[coffee] planned_balance[coffee] 1
 planned_import[coffee] trade_goal -3.8126000000000007
 planned_import[tea_cocoa] plan_gain 3.5875000000000057
 planned_import[tea_cocoa] planned_balance[tea_cocoa] 1
 planned_import[tea_cocoa] trade_goal -2.6950000000000003
 unsaleable[food_grain] plan_gain 3.1
 unsaleable[food_grain] planned_balance[food_grain] -1
 unsaleable[coarse_grain] plan_gain 3
 unsaleable[coarse_grain] planned_balance[coarse_grain] -1
 unsaleable[corn] plan_gain 3.2
 unsaleable[corn] planned_balance[corn] -1
 unsaleable[oilseed] plan_gain 9
 unsaleable[oilseed] planned_balance[oilseed] -1
 unsaleable[sugar_beet] plan_gain 0.85
 unsaleable[sugar_beet] planned_balance[sugar_beet] -1
 unsaleable[green_fodder] plan_gain 1.4
 unsaleable[green_fodder] planned_balance[green_fodder] -1
 unsaleable[potato] plan_gain 4
 unsaleable[potato] planned_balance[potato] -1
 unsaleable[vegetables] plan_gain 5.5
 unsaleable[vegetables] planned_balance[vegetables] -1
 unsaleable[other_crops] plan_gain 20
 unsaleable[other_crops] planned_balance[other_crops] -1
 unsaleable[fruit] plan_gain 6
 unsaleable[fruit] planned_balance[fruit] -1
 unsaleable[grapes] plan_gain 9
 unsaleable[grapes] planned_balance[grapes] -1
 unsaleable[cattle] plan_gain 80
 unsaleable[cattle] planned_balance[cattle] -1
 unsaleable[milk] plan_gain 7
 unsaleable[milk] planned_balance[milk] -1
 unsaleable[pigs] plan_gain 44
 unsaleable[pigs] planned_balance[pigs] -1
 unsaleable[sheep] plan_gain 120
 unsaleable[sheep] planned_balance[sheep] -1
 unsaleable[wool] plan_gain 120
 unsaleable[wool] planned_balance[wool] -1
 unsaleable[poultry] plan_gain 33
 unsaleable[poultry] planned_balance[poultry] -1
 unsaleable[eggs] plan_gain 30
 unsaleable[eggs] planned_balance[eggs] -1
 unsaleable[other_animal] plan_gain 50
 unsaleable[other_animal] planned_balance[other_animal] -1
 unsaleable[alfalfa_meal] plan_gain 3.8
 unsaleable[alfalfa_meal] planned_balance[alfalfa_meal] -1
 unsaleable[farm_services] plan_gain 1
 unsaleable[farm_services] planned_balance[farm_services] -1
 unsaleable[flour] plan_gain 4.3
 unsaleable[flour] planned_balance[flour] -1
 unsaleable[bran] plan_gain 2.4
 unsaleable[bran] planned_balance[bran] -1
 unsaleable[vegetable_oil] plan_gain 18.5
 unsaleable[vegetable_oil] planned_balance[vegetable_oil] -1
 unsaleable[oil_cake] plan_gain 8
 unsaleable[oil_cake] planned_balance[oil_cake] -1
 unsaleable[beef] plan_gain 90
 unsaleable[beef] planned_balance[beef] -1
 unsaleable[pork] plan_gain 51
 unsaleable[pork] planned_balance[pork] -1
 unsaleable[lamb] plan_gain 132
 unsaleable[lamb] planned_balance[lamb] -1
 unsaleable[offal] plan_gain 2
 unsaleable[offal] planned_balance[offal] -1
 unsaleable[sausage] plan_gain 56
 unsaleable[sausage] planned_balance[sausage] -1
 unsaleable[smoked_meat] plan_gain 85
 unsaleable[smoked_meat] planned_balance[smoked_meat] -1
 unsaleable[poultry_meat] plan_gain 42
 unsaleable[poultry_meat] planned_balance[poultry_meat] -1
 unsaleable[packed_eggs] plan_gain 33
 unsaleable[packed_eggs] planned_balance[packed_eggs] -1
 unsaleable[meat_meal] plan_gain 10
 unsaleable[meat_meal] planned_balance[meat_meal] -1
 unsaleable[dairy] plan_gain 9
 unsaleable[dairy] planned_balance[dairy] -1
 unsaleable[milk_powder] plan_gain 75
 unsaleable[milk_powder] planned_balance[milk_powder] -1
 unsaleable[protein_feed] plan_gain 11.8
 unsaleable[protein_feed] planned_balance[protein_feed] -1
 unsaleable[feed_mix] plan_gain 5.4
 unsaleable[feed_mix] planned_balance[feed_mix] -1
 unsaleable[sugar] plan_gain 13
 unsaleable[sugar] planned_balance[sugar] -1
 unsaleable[canned_fruit] plan_gain 16
 unsaleable[canned_fruit] planned_balance[canned_fruit] -1
 unsaleable[canned_vegetables] plan_gain 15
 unsaleable[canned_vegetables] planned_balance[canned_vegetables] -1
 unsaleable[wine] plan_gain 18
 unsaleable[wine] planned_balance[wine] -1
 unsaleable[other_food] plan_gain 1
 unsaleable[other_food] planned_balance[other_food] -1
 unsaleable[coffee] plan_gain 118
 unsaleable[coffee] planned_balance[coffee] -1
 unsaleable[tea_cocoa] plan_gain 84
 unsaleable[tea_cocoa] planned_balance[tea_cocoa] -1
 output_shortfall plan_gain 0.25
 output_shortfall output_goal 1
 trade_shortfall plan_gain 8.125
 trade_shortfall trade_goal 1
RHS
 RHS planned_balance[food_grain] -58.549960000000056
 RHS planned_balance[corn] 1432.6677
 RHS planned_balance[green_fodder] 1315.737
 RHS planned_balance[potato] 440.53379413796483
 RHS planned_balance[vegetables] 56.99212267803614
 RHS planned_balance[other_crops] 54.430597765
 RHS planned_balance[fruit] -135.63796997097847
 RHS planned_balance[grapes] -156.04284268895907
 RHS planned_balance[cattle] -38.25
 RHS planned_balance[milk] -394.1012
 RHS planned_balance[pigs] -170.60000000000002
 RHS planned_balance[sheep] -1.095
 RHS planned_balance[wool] 12.185119553
 RHS planned_balance[poultry] -45.80000000000001
 RHS planned_balance[eggs] -68.13999999999999
 RHS planned_balance[other_animal] -1.516182767444839
 RHS planned_balance[farm_services] 55000
 RHS planned_balance[flour] 1022.7684226080246
 RHS planned_balance[vegetable_oil] 70.92401533475451
 RHS planned_balance[beef] 70.92401533475453
 RHS planned_balance[pork] 273.3053758030349
 RHS planned_balance[lamb] 3.5462007667377256
 RHS planned_balance[sausage] 151.836319890575
 RHS planned_balance[smoked_meat] 35.562809570691606
 RHS planned_balance[poultry_meat] 101.41592707149832
 RHS planned_balance[packed_eggs] 126.17170682509433
 RHS planned_balance[dairy] 1742.7043767968253
 RHS planned_balance[feed_mix] 2093.8311000000003
 RHS planned_balance[sugar] 352.2798399170068
 RHS planned_balance[canned_fruit] 111.87464491304442
 RHS planned_balance[canned_vegetables] 132.2154894426889
 RHS planned_balance[wine] 201.60105038562193
 RHS planned_balance[other_food] 48771.85312551991
 RHS planned_balance[coffee] 35.52917509810722
 RHS planned_balance[tea_cocoa] 17.25702790479493
 RHS planned_land[ploughland] 4126.583
 RHS planned_land[pasture] 1290.118
 RHS planned_labour 652.82174
 RHS planned_water 187
 RHS planned_farm_capacity[light_tractors] 2557.578
 RHS planned_farm_capacity[heavy_tractors] 2671.3945
 RHS planned_farm_capacity[implements] 5044.9725
 RHS planned_farm_capacity[harvesters] 4133
 RHS planned_farm_capacity[orchards] 86.73
 RHS planned_farm_capacity[vineyards] 85.71
 RHS planned_farm_capacity[irrigation] 101.5
 RHS planned_farm_capacity[cattle_housing] 1459
 RHS planned_farm_capacity[pig_housing] 4082
 RHS planned_farm_capacity[sheep_housing] 2541
 RHS planned_farm_capacity[poultry_housing] 32.65
 RHS planned_farm_capacity[driers] 459.2
 RHS planned_plant_capacity[mill] 1706
 RHS planned_plant_capacity[oil_mill] 537.5
 RHS planned_plant_capacity[slaughterhouse] 791.4
 RHS planned_plant_capacity[meat_plant] 270.2
 RHS planned_plant_capacity[rendering_plant] 237.4
 RHS planned_plant_capacity[poultry_plant] 280
 RHS planned_plant_capacity[dairy_plant] 2088
 RHS planned_plant_capacity[milk_drier] 284.7
 RHS planned_plant_capacity[feed_mill] 6922
 RHS planned_plant_capacity[corn_sugar_plant] 50
 RHS planned_plant_capacity[sugar_factory] 4379
 RHS planned_plant_capacity[cannery] 1521
 RHS planned_plant_capacity[winery] 667.7
 RHS planned_plant_capacity[other_food_plant] 54440
 RHS output_goal 419761.14473999996
 RHS trade_goal 1533.5338715999999
BOUNDS
 LO BND planned_scale[food_grain] 1309.8880000000001
 UP BND planned_scale[food_grain] 1390.912
 LO BND planned_scale[coarse_grain] 278.4
 UP BND planned_scale[coarse_grain] 301.6
 LO BND planned_scale[corn] 1008.8
 UP BND planned_scale[corn] 1071.2
 LO BND planned_scale[oilseed] 349.68
 UP BND planned_scale[oilseed] 394.32
 LO BND planned_scale[sugar_beet] 99.84
 UP BND planned_scale[sugar_beet] 108.16
 LO BND planned_scale[green_fodder] 1976
 UP BND planned_scale[green_fodder] 2184
 LO BND planned_scale[potato] 35.712
 UP BND planned_scale[potato] 38.688
 LO BND planned_scale[vegetables] 74.39999999999999
 UP BND planned_scale[vegetables] 80.60000000000001
 LO BND planned_scale[other_crops] 78.62400000000001
 UP BND planned_scale[other_crops] 85.176
 LO BND planned_scale[fruit] 83.3
 UP BND planned_scale[fruit] 86.7
 LO BND planned_scale[grapes] 82.32
 UP BND planned_scale[grapes] 85.68
 LO BND planned_scale[cattle] 1401.3999999999999
 UP BND planned_scale[cattle] 1458.6000000000001
 LO BND planned_scale[pigs] 3880
 UP BND planned_scale[pigs] 4120
 LO BND planned_scale[sheep] 2390.4
 UP BND planned_scale[sheep] 2589.6
 LO BND planned_scale[poultry] 30.72
 UP BND planned_scale[poultry] 33.28
 LO BND planned_scale[other_animal] 26.88
 UP BND planned_scale[other_animal] 29.12
 LO BND planned_scale[alfalfa_meal] 432
 UP BND planned_scale[alfalfa_meal] 468
 LO BND planned_scale[farm_services] 53350
 UP BND planned_scale[farm_services] 56650
 LO BND planned_export[food_grain] 0
 UP BND planned_export[food_grain] 3296
 LO BND planned_export[coarse_grain] 0
 UP BND planned_export[coarse_grain] 154.5
 LO BND planned_export[corn] 0
 UP BND planned_export[corn] 1545
 LO BND planned_export[oilseed] 0
 UP BND planned_export[oilseed] 154.5
 LO BND planned_export[potato] 0
 UP BND planned_export[potato] 61.800000000000004
 LO BND planned_export[vegetables] 0
 UP BND planned_export[vegetables] 206
 LO BND planned_export[other_crops] 0
 UP BND planned_export[other_crops] 61.800000000000004
 LO BND planned_export[fruit] 0
 UP BND planned_export[fruit] 618
 LO BND planned_export[grapes] 0
 UP BND planned_export[grapes] 30.900000000000002
 LO BND planned_export[cattle] 0
 UP BND planned_export[cattle] 46.35
 LO BND planned_export[pigs] 0
 UP BND planned_export[pigs] 61.800000000000004
 LO BND planned_export[sheep] 0
 UP BND planned_export[sheep] 5.15
 LO BND planned_export[poultry] 0
 UP BND planned_export[poultry] 20.6
 LO BND planned_export[eggs] 0
 UP BND planned_export[eggs] 30.900000000000002
 LO BND planned_export[other_animal] 0
 UP BND planned_export[other_animal] 46.35
 LO BND planned_export[alfalfa_meal] 0
 UP BND planned_export[alfalfa_meal] 123.60000000000001
 LO BND planned_export[flour] 0
 UP BND planned_export[flour] 61.800000000000004
 LO BND planned_export[bran] 0
 UP BND planned_export[bran] 41.2
 LO BND planned_export[vegetable_oil] 0
 UP BND planned_export[vegetable_oil] 226.6
 LO BND planned_export[oil_cake] 0
 UP BND planned_export[oil_cake] 30.900000000000002
 LO BND planned_export[beef] 0
 UP BND planned_export[beef] 51.5
 LO BND planned_export[pork] 0
 UP BND planned_export[pork] 154.5
 LO BND planned_export[lamb] 0
 UP BND planned_export[lamb] 3.09
 LO BND planned_export[sausage] 0
 UP BND planned_export[sausage] 61.800000000000004
 LO BND planned_export[smoked_meat] 0
 UP BND planned_export[smoked_meat] 82.4
 LO BND planned_export[poultry_meat] 0
 UP BND planned_export[poultry_meat] 216.3
 LO BND planned_export[packed_eggs] 0
 UP BND planned_export[packed_eggs] 15.450000000000001
 LO BND planned_export[meat_meal] 0
 UP BND planned_export[meat_meal] 10.3
 LO BND planned_export[dairy] 0
 UP BND planned_export[dairy] 257.5
 LO BND planned_export[milk_powder] 0
 UP BND planned_export[milk_powder] 10.3
 LO BND planned_export[feed_mix] 0
 UP BND planned_export[feed_mix] 103
 LO BND planned_export[sugar] 0
 UP BND planned_export[sugar] 123.60000000000001
 LO BND planned_export[canned_fruit] 0
 UP BND planned_export[canned_fruit] 360.5
 LO BND planned_export[canned_vegetables] 0
 UP BND planned_export[canned_vegetables] 618
 LO BND planned_export[wine] 0
 UP BND planned_export[wine] 329.6
 LO BND planned_export[other_food] 0
 UP BND planned_export[other_food] 3090
ENDATA
