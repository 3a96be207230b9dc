* maximisation: the objective is negated
NAME world.hungary.farms FREE
ROWS
 N hungary.gross_income
 L hungary.land_limit[ploughland]
 L hungary.land_limit[pasture]
 L hungary.labour_limit
 L hungary.water
 L hungary.farm_capacity[light_tractors]
 L hungary.farm_capacity[heavy_tractors]
 L hungary.farm_capacity[implements]
 L hungary.farm_capacity[harvesters]
 L hungary.farm_capacity[orchards]
 L hungary.farm_capacity[vineyards]
 L hungary.farm_capacity[irrigation]
 L hungary.farm_capacity[cattle_housing]
 L hungary.farm_capacity[pig_housing]
 L hungary.farm_capacity[sheep_housing]
 L hungary.farm_capacity[poultry_housing]
 L hungary.farm_capacity[driers]
 E hungary.fodder
 G hungary.inertia[food_grain]
 G hungary.inertia[coarse_grain]
 G hungary.inertia[corn]
 G hungary.inertia[oilseed]
 G hungary.inertia[sugar_beet]
 G hungary.inertia[potato]
 G hungary.inertia[vegetables]
 G hungary.inertia[other_crops]
 G hungary.inertia[fruit]
 G hungary.inertia[grapes]
 G hungary.inertia[cattle]
 G hungary.inertia[milk]
 G hungary.inertia[pigs]
 G hungary.inertia[sheep]
 G hungary.inertia[wool]
 G hungary.inertia[poultry]
 G hungary.inertia[eggs]
 G hungary.inertia[other_animal]
 G hungary.inertia[alfalfa_meal]
 G hungary.inertia[farm_services]
 L hungary.no_way_back[food_grain,typical]
 L hungary.no_way_back[sugar_beet,typical]
 L hungary.no_way_back[green_fodder,typical]
 L hungary.no_way_back[green_fodder,hay]
 L hungary.no_way_back[green_fodder,pasture]
 L hungary.no_way_back[potato,typical]
 L hungary.no_way_back[vegetables,typical]
 L hungary.no_way_back[other_crops,typical]
 L hungary.no_way_back[fruit,typical]
 L hungary.no_way_back[grapes,typical]
 L hungary.no_way_back[cattle,typical]
 L hungary.no_way_back[cattle,beef]
 L hungary.no_way_back[pigs,typical]
 L hungary.no_way_back[sheep,typical]
 L hungary.no_way_back[sheep,fine_wool]
 L hungary.no_way_back[poultry,typical]
 L hungary.no_way_back[poultry,layers]
 L hungary.no_way_back[other_animal,typical]
 L hungary.adoption[food_grain]
 L hungary.adoption[sugar_beet]
 L hungary.adoption[green_fodder]
 L hungary.adoption[potato]
 L hungary.adoption[vegetables]
 L hungary.adoption[other_crops]
 L hungary.adoption[fruit]
 L hungary.adoption[grapes]
 L hungary.adoption[cattle]
 L hungary.adoption[pigs]
 L hungary.adoption[sheep]
 L hungary.adoption[poultry]
 L hungary.adoption[other_animal]
COLUMNS
 hungary.scale[food_grain,typical] hungary.gross_income -3.512698915307963
 hungary.scale[food_grain,typical] hungary.land_limit[ploughland] 1
 hungary.scale[food_grain,typical] hungary.labour_limit 0.023597058823529412
 hungary.scale[food_grain,typical] hungary.farm_capacity[light_tractors] 0.5
 hungary.scale[food_grain,typical] hungary.farm_capacity[heavy_tractors] 0.5
 hungary.scale[food_grain,typical] hungary.farm_capacity[implements] 1
 hungary.scale[food_grain,typical] hungary.farm_capacity[harvesters] 1
 hungary.scale[food_grain,typical] hungary.inertia[food_grain] 4.518074
 hungary.scale[food_grain,typical] hungary.no_way_back[food_grain,typical] 1
 hungary.scale[food_grain,typical] hungary.adoption[food_grain] -0.3181818181818182
 hungary.scale[food_grain,advanced] hungary.gross_income -4.3762752983480695
 hungary.scale[food_grain,advanced] hungary.land_limit[ploughland] 1
 hungary.scale[food_grain,advanced] hungary.labour_limit 0.019467647058823527
 hungary.scale[food_grain,advanced] hungary.farm_capacity[light_tractors] 0.35
 hungary.scale[food_grain,advanced] hungary.farm_capacity[heavy_tractors] 0.7
 hungary.scale[food_grain,advanced] hungary.farm_capacity[implements] 1
 hungary.scale[food_grain,advanced] hungary.farm_capacity[harvesters] 1
 hungary.scale[food_grain,advanced] hungary.inertia[food_grain] 4.9698307999999995
 hungary.scale[food_grain,advanced] hungary.adoption[food_grain] 0.6818181818181819
 hungary.scale[coarse_grain,typical] hungary.gross_income -2.9563035569267964
 hungary.scale[coarse_grain,typical] hungary.land_limit[ploughland] 1
 hungary.scale[coarse_grain,typical] hungary.labour_limit 0.018819607843137257
 hungary.scale[coarse_grain,typical] hungary.farm_capacity[light_tractors] 0.45
 hungary.scale[coarse_grain,typical] hungary.farm_capacity[heavy_tractors] 0.45
 hungary.scale[coarse_grain,typical] hungary.farm_capacity[implements] 0.9
 hungary.scale[coarse_grain,typical] hungary.farm_capacity[harvesters] 0.9
 hungary.scale[coarse_grain,typical] hungary.inertia[coarse_grain] 3.7344894999999996
 hungary.scale[corn,typical] hungary.gross_income -4.326413030765641
 hungary.scale[corn,typical] hungary.land_limit[ploughland] 1
 hungary.scale[corn,typical] hungary.labour_limit 0.03268921568627451
 hungary.scale[corn,typical] hungary.farm_capacity[light_tractors] 0.6
 hungary.scale[corn,typical] hungary.farm_capacity[heavy_tractors] 0.6
 hungary.scale[corn,typical] hungary.farm_capacity[implements] 1.2
 hungary.scale[corn,typical] hungary.farm_capacity[harvesters] 1.2
 hungary.scale[corn,typical] hungary.inertia[corn] 5.421460799999999
 hungary.scale[oilseed,typical] hungary.gross_income -3.7431565161189777
 hungary.scale[oilseed,typical] hungary.land_limit[ploughland] 1
 hungary.scale[oilseed,typical] hungary.labour_limit 0.02886470588235294
 hungary.scale[oilseed,typical] hungary.farm_capacity[light_tractors] 0.5
 hungary.scale[oilseed,typical] hungary.farm_capacity[heavy_tractors] 0.5
 hungary.scale[oilseed,typical] hungary.farm_capacity[implements] 1
 hungary.scale[oilseed,typical] hungary.farm_capacity[harvesters] 1
 hungary.scale[oilseed,typical] hungary.inertia[oilseed] 1.702096
 hungary.scale[sugar_beet,typical] hungary.gross_income -7.891494879870795
 hungary.scale[sugar_beet,typical] hungary.land_limit[ploughland] 1
 hungary.scale[sugar_beet,typical] hungary.labour_limit 0.09109901960784314
 hungary.scale[sugar_beet,typical] hungary.farm_capacity[light_tractors] 1.25
 hungary.scale[sugar_beet,typical] hungary.farm_capacity[heavy_tractors] 1.25
 hungary.scale[sugar_beet,typical] hungary.farm_capacity[implements] 2.5
 hungary.scale[sugar_beet,typical] hungary.farm_capacity[harvesters] 2
 hungary.scale[sugar_beet,typical] hungary.inertia[sugar_beet] 36.206351999999995
 hungary.scale[sugar_beet,typical] hungary.no_way_back[sugar_beet,typical] 1
 hungary.scale[sugar_beet,typical] hungary.adoption[sugar_beet] -0.40909090909090906
 hungary.scale[sugar_beet,advanced] hungary.gross_income -9.802699504060019
 hungary.scale[sugar_beet,advanced] hungary.land_limit[ploughland] 1
 hungary.scale[sugar_beet,advanced] hungary.labour_limit 0.07515686274509804
 hungary.scale[sugar_beet,advanced] hungary.farm_capacity[light_tractors] 0.875
 hungary.scale[sugar_beet,advanced] hungary.farm_capacity[heavy_tractors] 1.75
 hungary.scale[sugar_beet,advanced] hungary.farm_capacity[implements] 2.5
 hungary.scale[sugar_beet,advanced] hungary.farm_capacity[harvesters] 2
 hungary.scale[sugar_beet,advanced] hungary.inertia[sugar_beet] 39.827088
 hungary.scale[sugar_beet,advanced] hungary.adoption[sugar_beet] 0.5909090909090909
 hungary.scale[sugar_beet,irrigated] hungary.gross_income -14.030528930270972
 hungary.scale[sugar_beet,irrigated] hungary.land_limit[ploughland] 1
 hungary.scale[sugar_beet,irrigated] hungary.labour_limit 0.08882058823529411
 hungary.scale[sugar_beet,irrigated] hungary.water 1
 hungary.scale[sugar_beet,irrigated] hungary.farm_capacity[light_tractors] 0.875
 hungary.scale[sugar_beet,irrigated] hungary.farm_capacity[heavy_tractors] 1.75
 hungary.scale[sugar_beet,irrigated] hungary.farm_capacity[implements] 2.5
 hungary.scale[sugar_beet,irrigated] hungary.farm_capacity[harvesters] 2
 hungary.scale[sugar_beet,irrigated] hungary.farm_capacity[irrigation] 1
 hungary.scale[sugar_beet,irrigated] hungary.inertia[sugar_beet] 47.067552000000006
 hungary.scale[sugar_beet,irrigated] hungary.adoption[sugar_beet] 0.5909090909090909
 hungary.scale[green_fodder,typical] hungary.gross_income -2.536748985925877
 hungary.scale[green_fodder,typical] hungary.land_limit[ploughland] 1
 hungary.scale[green_fodder,typical] hungary.labour_limit 0.023098039215686275
 hungary.scale[green_fodder,typical] hungary.farm_capacity[light_tractors] 0.35
 hungary.scale[green_fodder,typical] hungary.farm_capacity[heavy_tractors] 0.35
 hungary.scale[green_fodder,typical] hungary.farm_capacity[implements] 0.7
 hungary.scale[green_fodder,typical] hungary.farm_capacity[harvesters] 0.5
 hungary.scale[green_fodder,typical] hungary.fodder 7.802928
 hungary.scale[green_fodder,typical] hungary.no_way_back[green_fodder,typical] 1
 hungary.scale[green_fodder,typical] hungary.adoption[green_fodder] -0.19090909090909092
 hungary.scale[green_fodder,hay] hungary.gross_income -2.116724273479024
 hungary.scale[green_fodder,hay] hungary.land_limit[ploughland] 1
 hungary.scale[green_fodder,hay] hungary.labour_limit 0.017323529411764706
 hungary.scale[green_fodder,hay] hungary.farm_capacity[light_tractors] 0.35
 hungary.scale[green_fodder,hay] hungary.farm_capacity[heavy_tractors] 0.35
 hungary.scale[green_fodder,hay] hungary.farm_capacity[implements] 0.7
 hungary.scale[green_fodder,hay] hungary.farm_capacity[harvesters] 0.5
 hungary.scale[green_fodder,hay] hungary.fodder 5.8521456
 hungary.scale[green_fodder,hay] hungary.no_way_back[green_fodder,hay] 1
 hungary.scale[green_fodder,hay] hungary.adoption[green_fodder] -0.19090909090909092
 hungary.scale[green_fodder,irrigated] hungary.gross_income -6.296339906628704
 hungary.scale[green_fodder,irrigated] hungary.land_limit[ploughland] 1
 hungary.scale[green_fodder,irrigated] hungary.labour_limit 0.019488235294117646
 hungary.scale[green_fodder,irrigated] hungary.water 1
 hungary.scale[green_fodder,irrigated] hungary.farm_capacity[light_tractors] 0.245
 hungary.scale[green_fodder,irrigated] hungary.farm_capacity[heavy_tractors] 0.49
 hungary.scale[green_fodder,irrigated] hungary.farm_capacity[implements] 0.7
 hungary.scale[green_fodder,irrigated] hungary.farm_capacity[harvesters] 0.5
 hungary.scale[green_fodder,irrigated] hungary.farm_capacity[irrigation] 1
 hungary.scale[green_fodder,irrigated] hungary.fodder 8.778268800000001
 hungary.scale[green_fodder,irrigated] hungary.adoption[green_fodder] 0.8090909090909091
 hungary.scale[green_fodder,pasture] hungary.gross_income -0.29780377479004017
 hungary.scale[green_fodder,pasture] hungary.land_limit[pasture] 1
 hungary.scale[green_fodder,pasture] hungary.labour_limit 0.003464509803921569
 hungary.scale[green_fodder,pasture] hungary.farm_capacity[light_tractors] 0.025
 hungary.scale[green_fodder,pasture] hungary.farm_capacity[heavy_tractors] 0.025
 hungary.scale[green_fodder,pasture] hungary.farm_capacity[implements] 0.05
 hungary.scale[green_fodder,pasture] hungary.fodder 1.1703888
 hungary.scale[green_fodder,pasture] hungary.no_way_back[green_fodder,pasture] 1
 hungary.scale[green_fodder,pasture] hungary.adoption[green_fodder] -0.19090909090909092
 hungary.scale[green_fodder,improved_pasture] hungary.gross_income -0.8748696730297589
 hungary.scale[green_fodder,improved_pasture] hungary.land_limit[pasture] 1
 hungary.scale[green_fodder,improved_pasture] hungary.labour_limit 0.00563
 hungary.scale[green_fodder,improved_pasture] hungary.farm_capacity[light_tractors] 0.07
 hungary.scale[green_fodder,improved_pasture] hungary.farm_capacity[heavy_tractors] 0.14
 hungary.scale[green_fodder,improved_pasture] hungary.farm_capacity[implements] 0.2
 hungary.scale[green_fodder,improved_pasture] hungary.fodder 2.5359264
 hungary.scale[green_fodder,improved_pasture] hungary.adoption[green_fodder] 0.8090909090909091
 hungary.scale[potato,typical] hungary.gross_income -12.53246861265228
 hungary.scale[potato,typical] hungary.land_limit[ploughland] 1
 hungary.scale[potato,typical] hungary.labour_limit 0.18142156862745096
 hungary.scale[potato,typical] hungary.farm_capacity[light_tractors] 1.5
 hungary.scale[potato,typical] hungary.farm_capacity[heavy_tractors] 1.5
 hungary.scale[potato,typical] hungary.farm_capacity[implements] 3
 hungary.scale[potato,typical] hungary.farm_capacity[harvesters] 2
 hungary.scale[potato,typical] hungary.inertia[potato] 14.357244
 hungary.scale[potato,typical] hungary.no_way_back[potato,typical] 1
 hungary.scale[potato,typical] hungary.adoption[potato] -0.4090909090909091
 hungary.scale[potato,advanced] hungary.gross_income -16.03212425826615
 hungary.scale[potato,advanced] hungary.land_limit[ploughland] 1
 hungary.scale[potato,advanced] hungary.labour_limit 0.1496764705882353
 hungary.scale[potato,advanced] hungary.farm_capacity[light_tractors] 1.05
 hungary.scale[potato,advanced] hungary.farm_capacity[heavy_tractors] 2.1
 hungary.scale[potato,advanced] hungary.farm_capacity[implements] 3
 hungary.scale[potato,advanced] hungary.farm_capacity[harvesters] 2
 hungary.scale[potato,advanced] hungary.inertia[potato] 15.793272
 hungary.scale[potato,advanced] hungary.adoption[potato] 0.5909090909090908
 hungary.scale[potato,irrigated] hungary.gross_income -21.316170707385872
 hungary.scale[potato,irrigated] hungary.land_limit[ploughland] 1
 hungary.scale[potato,irrigated] hungary.labour_limit 0.1768921568627451
 hungary.scale[potato,irrigated] hungary.water 1
 hungary.scale[potato,irrigated] hungary.farm_capacity[light_tractors] 1.05
 hungary.scale[potato,irrigated] hungary.farm_capacity[heavy_tractors] 2.1
 hungary.scale[potato,irrigated] hungary.farm_capacity[implements] 3
 hungary.scale[potato,irrigated] hungary.farm_capacity[harvesters] 2
 hungary.scale[potato,irrigated] hungary.farm_capacity[irrigation] 1
 hungary.scale[potato,irrigated] hungary.inertia[potato] 18.665328
 hungary.scale[potato,irrigated] hungary.adoption[potato] 0.5909090909090908
 hungary.scale[vegetables,typical] hungary.gross_income -12.640066361613243
 hungary.scale[vegetables,typical] hungary.land_limit[ploughland] 1
 hungary.scale[vegetables,typical] hungary.labour_limit 0.4253137254901961
 hungary.scale[vegetables,typical] hungary.farm_capacity[light_tractors] 1.5
 hungary.scale[vegetables,typical] hungary.farm_capacity[heavy_tractors] 1.5
 hungary.scale[vegetables,typical] hungary.farm_capacity[implements] 3
 hungary.scale[vegetables,typical] hungary.farm_capacity[harvesters] 1
 hungary.scale[vegetables,typical] hungary.inertia[vegetables] 11.08296
 hungary.scale[vegetables,typical] hungary.no_way_back[vegetables,typical] 1
 hungary.scale[vegetables,typical] hungary.adoption[vegetables] -0.40909090909090906
 hungary.scale[vegetables,irrigated] hungary.gross_income -21.74992230765084
 hungary.scale[vegetables,irrigated] hungary.land_limit[ploughland] 1
 hungary.scale[vegetables,irrigated] hungary.labour_limit 0.4146960784313725
 hungary.scale[vegetables,irrigated] hungary.water 1
 hungary.scale[vegetables,irrigated] hungary.farm_capacity[light_tractors] 1.05
 hungary.scale[vegetables,irrigated] hungary.farm_capacity[heavy_tractors] 2.1
 hungary.scale[vegetables,irrigated] hungary.farm_capacity[implements] 3
 hungary.scale[vegetables,irrigated] hungary.farm_capacity[harvesters] 1
 hungary.scale[vegetables,irrigated] hungary.farm_capacity[irrigation] 1
 hungary.scale[vegetables,irrigated] hungary.inertia[vegetables] 14.408352
 hungary.scale[vegetables,irrigated] hungary.adoption[vegetables] 0.5909090909090909
 hungary.scale[other_crops,typical] hungary.gross_income -7.561120155032768
 hungary.scale[other_crops,typical] hungary.land_limit[ploughland] 1
 hungary.scale[other_crops,typical] hungary.labour_limit 0.22136274509803922
 hungary.scale[other_crops,typical] hungary.farm_capacity[light_tractors] 0.75
 hungary.scale[other_crops,typical] hungary.farm_capacity[heavy_tractors] 0.75
 hungary.scale[other_crops,typical] hungary.farm_capacity[implements] 1.5
 hungary.scale[other_crops,typical] hungary.farm_capacity[harvesters] 0.8
 hungary.scale[other_crops,typical] hungary.inertia[other_crops] 1.873247
 hungary.scale[other_crops,typical] hungary.no_way_back[other_crops,typical] 1
 hungary.scale[other_crops,typical] hungary.adoption[other_crops] -0.3181818181818182
 hungary.scale[other_crops,advanced] hungary.gross_income -9.821115634016056
 hungary.scale[other_crops,advanced] hungary.land_limit[ploughland] 1
 hungary.scale[other_crops,advanced] hungary.labour_limit 0.18262745098039215
 hungary.scale[other_crops,advanced] hungary.farm_capacity[light_tractors] 0.525
 hungary.scale[other_crops,advanced] hungary.farm_capacity[heavy_tractors] 1.05
 hungary.scale[other_crops,advanced] hungary.farm_capacity[implements] 1.5
 hungary.scale[other_crops,advanced] hungary.farm_capacity[harvesters] 0.8
 hungary.scale[other_crops,advanced] hungary.inertia[other_crops] 2.060602
 hungary.scale[other_crops,advanced] hungary.adoption[other_crops] 0.6818181818181819
 hungary.scale[fruit,typical] hungary.gross_income -15.699823321731316
 hungary.scale[fruit,typical] hungary.labour_limit 0.39341176470588235
 hungary.scale[fruit,typical] hungary.farm_capacity[light_tractors] 1
 hungary.scale[fruit,typical] hungary.farm_capacity[heavy_tractors] 1
 hungary.scale[fruit,typical] hungary.farm_capacity[implements] 2
 hungary.scale[fruit,typical] hungary.farm_capacity[orchards] 1
 hungary.scale[fruit,typical] hungary.inertia[fruit] 10.33704
 hungary.scale[fruit,typical] hungary.no_way_back[fruit,typical] 1
 hungary.scale[fruit,typical] hungary.adoption[fruit] -0.3181818181818182
 hungary.scale[fruit,advanced] hungary.gross_income -19.42612788230712
 hungary.scale[fruit,advanced] hungary.labour_limit 0.324578431372549
 hungary.scale[fruit,advanced] hungary.farm_capacity[light_tractors] 0.7
 hungary.scale[fruit,advanced] hungary.farm_capacity[heavy_tractors] 1.4
 hungary.scale[fruit,advanced] hungary.farm_capacity[implements] 2
 hungary.scale[fruit,advanced] hungary.farm_capacity[orchards] 1
 hungary.scale[fruit,advanced] hungary.inertia[fruit] 11.371248000000001
 hungary.scale[fruit,advanced] hungary.adoption[fruit] 0.6818181818181819
 hungary.scale[grapes,typical] hungary.gross_income -13.465015823981453
 hungary.scale[grapes,typical] hungary.labour_limit 0.3000882352941176
 hungary.scale[grapes,typical] hungary.farm_capacity[light_tractors] 1
 hungary.scale[grapes,typical] hungary.farm_capacity[heavy_tractors] 1
 hungary.scale[grapes,typical] hungary.farm_capacity[implements] 2
 hungary.scale[grapes,typical] hungary.farm_capacity[vineyards] 1
 hungary.scale[grapes,typical] hungary.inertia[grapes] 5.2566192
 hungary.scale[grapes,typical] hungary.no_way_back[grapes,typical] 1
 hungary.scale[grapes,typical] hungary.adoption[grapes] -0.3181818181818182
 hungary.scale[grapes,advanced] hungary.gross_income -16.325577754544092
 hungary.scale[grapes,advanced] hungary.labour_limit 0.24757843137254898
 hungary.scale[grapes,advanced] hungary.farm_capacity[light_tractors] 0.7
 hungary.scale[grapes,advanced] hungary.farm_capacity[heavy_tractors] 1.4
 hungary.scale[grapes,advanced] hungary.farm_capacity[implements] 2
 hungary.scale[grapes,advanced] hungary.farm_capacity[vineyards] 1
 hungary.scale[grapes,advanced] hungary.inertia[grapes] 5.7822911999999995
 hungary.scale[grapes,advanced] hungary.adoption[grapes] 0.6818181818181819
 hungary.scale[cattle,typical] hungary.gross_income -3.01637129991979
 hungary.scale[cattle,typical] hungary.labour_limit 0.038826470588235296
 hungary.scale[cattle,typical] hungary.farm_capacity[light_tractors] 0.1
 hungary.scale[cattle,typical] hungary.farm_capacity[cattle_housing] 1
 hungary.scale[cattle,typical] hungary.fodder -3.5007482448830407
 hungary.scale[cattle,typical] hungary.inertia[cattle] 0.075541752
 hungary.scale[cattle,typical] hungary.inertia[milk] 1.5309536
 hungary.scale[cattle,typical] hungary.no_way_back[cattle,typical] 1
 hungary.scale[cattle,typical] hungary.adoption[cattle] -0.36363636363636365
 hungary.scale[cattle,advanced] hungary.gross_income -4.081229759359621
 hungary.scale[cattle,advanced] hungary.labour_limit 0.03418039215686274
 hungary.scale[cattle,advanced] hungary.farm_capacity[light_tractors] 0.1
 hungary.scale[cattle,advanced] hungary.farm_capacity[cattle_housing] 1
 hungary.scale[cattle,advanced] hungary.fodder -4.234416233219453
 hungary.scale[cattle,advanced] hungary.inertia[cattle] 0.07176496800000001
 hungary.scale[cattle,advanced] hungary.inertia[milk] 1.9901992
 hungary.scale[cattle,advanced] hungary.adoption[cattle] 0.6363636363636364
 hungary.scale[cattle,beef] hungary.gross_income -1.861363475030501
 hungary.scale[cattle,beef] hungary.labour_limit 0.019599019607843136
 hungary.scale[cattle,beef] hungary.farm_capacity[light_tractors] 0.1
 hungary.scale[cattle,beef] hungary.farm_capacity[cattle_housing] 1
 hungary.scale[cattle,beef] hungary.fodder -1.2660240228070176
 hungary.scale[cattle,beef] hungary.inertia[cattle] 0.105754
 hungary.scale[cattle,beef] hungary.no_way_back[cattle,beef] 1
 hungary.scale[cattle,beef] hungary.adoption[cattle] -0.36363636363636365
 hungary.scale[cattle,advanced_beef] hungary.gross_income -2.358731663008988
 hungary.scale[cattle,advanced_beef] hungary.labour_limit 0.016274509803921568
 hungary.scale[cattle,advanced_beef] hungary.farm_capacity[light_tractors] 0.1
 hungary.scale[cattle,advanced_beef] hungary.farm_capacity[cattle_housing] 1
 hungary.scale[cattle,advanced_beef] hungary.fodder -1.401712721902124
 hungary.scale[cattle,advanced_beef] hungary.inertia[cattle] 0.1170884
 hungary.scale[cattle,advanced_beef] hungary.adoption[cattle] 0.6363636363636364
 hungary.scale[pigs,typical] hungary.gross_income -0.876957899802588
 hungary.scale[pigs,typical] hungary.labour_limit 0.0069549019607843135
 hungary.scale[pigs,typical] hungary.farm_capacity[pig_housing] 1
 hungary.scale[pigs,typical] hungary.inertia[pigs] 0.10647975
 hungary.scale[pigs,typical] hungary.no_way_back[pigs,typical] 1
 hungary.scale[pigs,typical] hungary.adoption[pigs] -0.3181818181818182
 hungary.scale[pigs,advanced] hungary.gross_income -1.1541525573961695
 hungary.scale[pigs,advanced] hungary.labour_limit 0.005738039215686275
 hungary.scale[pigs,advanced] hungary.farm_capacity[pig_housing] 1
 hungary.scale[pigs,advanced] hungary.inertia[pigs] 0.11713275
 hungary.scale[pigs,advanced] hungary.adoption[pigs] 0.6818181818181819
 hungary.scale[sheep,typical] hungary.gross_income -0.11929146159553827
 hungary.scale[sheep,typical] hungary.labour_limit 0.001953137254901961
 hungary.scale[sheep,typical] hungary.farm_capacity[sheep_housing] 1
 hungary.scale[sheep,typical] hungary.fodder -0.2724850582826241
 hungary.scale[sheep,typical] hungary.inertia[sheep] 0.0024796364999999996
 hungary.scale[sheep,typical] hungary.inertia[wool] 0.0039161835
 hungary.scale[sheep,typical] hungary.no_way_back[sheep,typical] 1
 hungary.scale[sheep,typical] hungary.adoption[sheep] -0.27272727272727276
 hungary.scale[sheep,advanced] hungary.gross_income -0.10036637801501602
 hungary.scale[sheep,advanced] hungary.labour_limit 0.0016516666666666665
 hungary.scale[sheep,advanced] hungary.farm_capacity[sheep_housing] 1
 hungary.scale[sheep,advanced] hungary.fodder -0.34060632285328013
 hungary.scale[sheep,advanced] hungary.inertia[sheep] 0.0030995205
 hungary.scale[sheep,advanced] hungary.inertia[wool] 0.004112057999999999
 hungary.scale[sheep,advanced] hungary.adoption[sheep] 0.7272727272727273
 hungary.scale[sheep,fine_wool] hungary.gross_income -0.17478676201707843
 hungary.scale[sheep,fine_wool] hungary.labour_limit 0.002100686274509804
 hungary.scale[sheep,fine_wool] hungary.farm_capacity[sheep_housing] 1
 hungary.scale[sheep,fine_wool] hungary.fodder -0.2179880466260993
 hungary.scale[sheep,fine_wool] hungary.inertia[sheep] 0.0019836689999999995
 hungary.scale[sheep,fine_wool] hungary.inertia[wool] 0.0048952545
 hungary.scale[sheep,fine_wool] hungary.no_way_back[sheep,fine_wool] 1
 hungary.scale[sheep,fine_wool] hungary.adoption[sheep] -0.27272727272727276
 hungary.scale[poultry,typical] hungary.gross_income -52.842392947059466
 hungary.scale[poultry,typical] hungary.labour_limit 0.4144607843137255
 hungary.scale[poultry,typical] hungary.farm_capacity[poultry_housing] 1
 hungary.scale[poultry,typical] hungary.inertia[poultry] 8.4689104
 hungary.scale[poultry,typical] hungary.no_way_back[poultry,typical] 1
 hungary.scale[poultry,typical] hungary.adoption[poultry] -0.37272727272727274
 hungary.scale[poultry,advanced] hungary.gross_income -69.37420964189621
 hungary.scale[poultry,advanced] hungary.labour_limit 0.3419313725490196
 hungary.scale[poultry,advanced] hungary.farm_capacity[poultry_housing] 1
 hungary.scale[poultry,advanced] hungary.inertia[poultry] 9.315761199999999
 hungary.scale[poultry,advanced] hungary.adoption[poultry] 0.6272727272727272
 hungary.scale[poultry,layers] hungary.gross_income -64.92644977247761
 hungary.scale[poultry,layers] hungary.labour_limit 0.5314901960784314
 hungary.scale[poultry,layers] hungary.farm_capacity[poultry_housing] 1
 hungary.scale[poultry,layers] hungary.inertia[eggs] 11.946250000000001
 hungary.scale[poultry,layers] hungary.no_way_back[poultry,layers] 1
 hungary.scale[poultry,layers] hungary.adoption[poultry] -0.37272727272727274
 hungary.scale[poultry,advanced_layers] hungary.gross_income -86.12879566358072
 hungary.scale[poultry,advanced_layers] hungary.labour_limit 0.4385
 hungary.scale[poultry,advanced_layers] hungary.farm_capacity[poultry_housing] 1
 hungary.scale[poultry,advanced_layers] hungary.inertia[eggs] 13.141378000000001
 hungary.scale[poultry,advanced_layers] hungary.adoption[poultry] 0.6272727272727272
 hungary.scale[other_animal,typical] hungary.gross_income -7.536519326396181
 hungary.scale[other_animal,typical] hungary.labour_limit 0.25991176470588234
 hungary.scale[other_animal,typical] hungary.inertia[other_animal] 0.9804880499999998
 hungary.scale[other_animal,typical] hungary.no_way_back[other_animal,typical] 1
 hungary.scale[other_animal,typical] hungary.adoption[other_animal] -0.3181818181818182
 hungary.scale[other_animal,advanced] hungary.gross_income -10.429368356102174
 hungary.scale[other_animal,advanced] hungary.labour_limit 0.2144313725490196
 hungary.scale[other_animal,advanced] hungary.inertia[other_animal] 1.078566
 hungary.scale[other_animal,advanced] hungary.adoption[other_animal] 0.6818181818181819
 hungary.scale[alfalfa_meal,typical] hungary.gross_income -0.8876411699999998
 hungary.scale[alfalfa_meal,typical] hungary.labour_limit 0.004859313725490196
 hungary.scale[alfalfa_meal,typical] hungary.farm_capacity[driers] 1
 hungary.scale[alfalfa_meal,typical] hungary.fodder -1.15
 hungary.scale[alfalfa_meal,typical] hungary.inertia[alfalfa_meal] 1
 hungary.scale[farm_services,typical] hungary.gross_income -0.15171812799999995
 hungary.scale[farm_services,typical] hungary.labour_limit 0.005754509803921569
 hungary.scale[farm_services,typical] hungary.inertia[farm_services] 1
RHS
 RHS hungary.land_limit[ploughland] 4126.583
 RHS hungary.land_limit[pasture] 1290.118
 RHS hungary.labour_limit 652.82174
 RHS hungary.water 187
 RHS hungary.farm_capacity[light_tractors] 2557.578
 RHS hungary.farm_capacity[heavy_tractors] 2671.3945
 RHS hungary.farm_capacity[implements] 5044.9725
 RHS hungary.farm_capacity[harvesters] 4133
 RHS hungary.farm_capacity[orchards] 86.73
 RHS hungary.farm_capacity[vineyards] 85.71
 RHS hungary.farm_capacity[irrigation] 101.5
 RHS hungary.farm_capacity[cattle_housing] 1459
 RHS hungary.farm_capacity[pig_housing] 4082
 RHS hungary.farm_capacity[sheep_housing] 2541
 RHS hungary.farm_capacity[poultry_housing] 32.65
 RHS hungary.farm_capacity[driers] 459.2
 RHS hungary.fodder 1322.467939401069
 RHS hungary.inertia[food_grain] 6066.108618521601
 RHS hungary.inertia[coarse_grain] 1039.6818767999998
 RHS hungary.inertia[corn] 5469.169655039998
 RHS hungary.inertia[oilseed] 595.1889292799999
 RHS hungary.inertia[sugar_beet] 3813.6539750399998
 RHS hungary.inertia[potato] 540.9317852928
 RHS hungary.inertia[vegetables] 911.16543168
 RHS hungary.inertia[other_crops] 150.964822008
 RHS hungary.inertia[fruit] 882.6128136000001
 RHS hungary.inertia[grapes] 443.543222304
 RHS hungary.inertia[cattle] 113.80310525584
 RHS hungary.inertia[milk] 1858.123483788
 RHS hungary.inertia[pigs] 423.47484
 RHS hungary.inertia[sheep] 5.986565089919999
 RHS hungary.inertia[wool] 9.92296298304
 RHS hungary.inertia[poultry] 203.96900646912
 RHS hungary.inertia[eggs] 90.64731525120003
 RHS hungary.inertia[other_animal] 27.014602607999997
 RHS hungary.inertia[alfalfa_meal] 432
 RHS hungary.inertia[farm_services] 53350
 RHS hungary.no_way_back[food_grain,typical] 1012.8
 RHS hungary.no_way_back[sugar_beet,typical] 67.6
 RHS hungary.no_way_back[green_fodder,typical] 332.8
 RHS hungary.no_way_back[green_fodder,hay] 395.2
 RHS hungary.no_way_back[green_fodder,pasture] 1123.2
 RHS hungary.no_way_back[potato,typical] 24.18
 RHS hungary.no_way_back[vegetables,typical] 50.375
 RHS hungary.no_way_back[other_crops,typical] 61.425
 RHS hungary.no_way_back[fruit,typical] 63.75
 RHS hungary.no_way_back[grapes,typical] 63
 RHS hungary.no_way_back[cattle,typical] 786.5
 RHS hungary.no_way_back[cattle,beef] 214.5
 RHS hungary.no_way_back[pigs,typical] 3000
 RHS hungary.no_way_back[sheep,typical] 1494
 RHS hungary.no_way_back[sheep,fine_wool] 498
 RHS hungary.no_way_back[poultry,typical] 16.64
 RHS hungary.no_way_back[poultry,layers] 5.44
 RHS hungary.no_way_back[other_animal,typical] 21
RANGES
 RNG hungary.inertia[food_grain] 375.22321351679966
 RNG hungary.inertia[coarse_grain] 86.64015640000025
 RNG hungary.inertia[corn] 338.2991539200011
 RNG hungary.inertia[oilseed] 75.98156544000017
 RNG hungary.inertia[sugar_beet] 317.80449792000036
 RNG hungary.inertia[potato] 45.07764877440013
 RNG hungary.inertia[vegetables] 75.93045264000011
 RNG hungary.inertia[other_crops] 12.580401833999986
 RNG hungary.inertia[fruit] 36.02501280000001
 RNG hungary.inertia[grapes] 18.10380499200005
 RNG hungary.inertia[cattle] 4.645024704320008
 RNG hungary.inertia[milk] 114.9354732239999
 RNG hungary.inertia[pigs] 26.19432000000006
 RNG hungary.inertia[sheep] 0.4988804241600011
 RNG hungary.inertia[wool] 0.8269135819199995
 RNG hungary.inertia[poultry] 16.99741720576003
 RNG hungary.inertia[eggs] 7.553942937599999
 RNG hungary.inertia[other_animal] 2.2512168840000015
 RNG hungary.inertia[alfalfa_meal] 36
 RNG hungary.inertia[farm_services] 3300
ENDATA
