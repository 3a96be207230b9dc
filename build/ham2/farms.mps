* maximisation: the objective is negated
NAME ham2.farms FREE
ROWS
 N gross_income
 L land_limit[ploughland]
 L land_limit[pasture]
 L labour_limit
 L water
 L farm_capacity[light_tractors]
 L farm_capacity[heavy_tractors]
 L farm_capacity[implements]
 L farm_capacity[harvesters]
 L farm_capacity[orchards]
 L farm_capacity[vineyards]
 L farm_capacity[irrigation]
 L farm_capacity[cattle_housing]
 L farm_capacity[pig_housing]
 L farm_capacity[sheep_housing]
 L farm_capacity[poultry_housing]
 L farm_capacity[driers]
 E fodder
 G inertia[food_grain]
 G inertia[coarse_grain]
 G inertia[corn]
 G inertia[oilseed]
 G inertia[sugar_beet]
 G inertia[potato]
 G inertia[vegetables]
 G inertia[other_crops]
 G inertia[fruit]
 G inertia[grapes]
 G inertia[cattle]
 G inertia[milk]
 G inertia[pigs]
 G inertia[sheep]
 G inertia[wool]
 G inertia[poultry]
 G inertia[eggs]
 G inertia[other_animal]
 G inertia[alfalfa_meal]
 G inertia[farm_services]
 L no_way_back[food_grain,typical]
 L no_way_back[sugar_beet,typical]
 L no_way_back[green_fodder,typical]
 L no_way_back[green_fodder,hay]
 L no_way_back[green_fodder,pasture]
 L no_way_back[potato,typical]
 L no_way_back[vegetables,typical]
 L no_way_back[other_crops,typical]
 L no_way_back[fruit,typical]
 L no_way_back[grapes,typical]
 L no_way_back[cattle,typical]
 L no_way_back[cattle,beef]
 L no_way_back[pigs,typical]
 L no_way_back[sheep,typical]
 L no_way_back[sheep,fine_wool]
 L no_way_back[poultry,typical]
 L no_way_back[poultry,layers]
 L no_way_back[other_animal,typical]
 L adoption[food_grain]
 L adoption[sugar_beet]
 L adoption[green_fodder]
 L adoption[potato]
 L adoption[vegetables]
 L adoption[other_crops]
 L adoption[fruit]
 L adoption[grapes]
 L adoption[cattle]
 L adoption[pigs]
 L adoption[sheep]
 L adoption[poultry]
 L adoption[other_animal]
COLUMNS
 scale[food_grain,typical] gross_income -3.512698915307963
 scale[food_grain,typical] land_limit[ploughland] 1
 scale[food_grain,typical] labour_limit 0.023597058823529412
 scale[food_grain,typical] farm_capacity[light_tractors] 0.5
 scale[food_grain,typical] farm_capacity[heavy_tractors] 0.5
 scale[food_grain,typical] farm_capacity[implements] 1
 scale[food_grain,typical] farm_capacity[harvesters] 1
 scale[food_grain,typical] inertia[food_grain] 4.518074
 scale[food_grain,typical] no_way_back[food_grain,typical] 1
 scale[food_grain,typical] adoption[food_grain] -0.3181818181818182
 scale[food_grain,advanced] gross_income -4.3762752983480695
 scale[food_grain,advanced] land_limit[ploughland] 1
 scale[food_grain,advanced] labour_limit 0.019467647058823527
 scale[food_grain,advanced] farm_capacity[light_tractors] 0.35
 scale[food_grain,advanced] farm_capacity[heavy_tractors] 0.7
 scale[food_grain,advanced] farm_capacity[implements] 1
 scale[food_grain,advanced] farm_capacity[harvesters] 1
 scale[food_grain,advanced] inertia[food_grain] 4.9698307999999995
 scale[food_grain,advanced] adoption[food_grain] 0.6818181818181819
 scale[coarse_grain,typical] gross_income -2.9563035569267964
 scale[coarse_grain,typical] land_limit[ploughland] 1
 scale[coarse_grain,typical] labour_limit 0.018819607843137257
 scale[coarse_grain,typical] farm_capacity[light_tractors] 0.45
 scale[coarse_grain,typical] farm_capacity[heavy_tractors] 0.45
 scale[coarse_grain,typical] farm_capacity[implements] 0.9
 scale[coarse_grain,typical] farm_capacity[harvesters] 0.9
 scale[coarse_grain,typical] inertia[coarse_grain] 3.7344894999999996
 scale[corn,typical] gross_income -4.326413030765641
 scale[corn,typical] land_limit[ploughland] 1
 scale[corn,typical] labour_limit 0.03268921568627451
 scale[corn,typical] farm_capacity[light_tractors] 0.6
 scale[corn,typical] farm_capacity[heavy_tractors] 0.6
 scale[corn,typical] farm_capacity[implements] 1.2
 scale[corn,typical] farm_capacity[harvesters] 1.2
 scale[corn,typical] inertia[corn] 5.421460799999999
 scale[oilseed,typical] gross_income -3.7431565161189777
 scale[oilseed,typical] land_limit[ploughland] 1
 scale[oilseed,typical] labour_limit 0.02886470588235294
 scale[oilseed,typical] farm_capacity[light_tractors] 0.5
 scale[oilseed,typical] farm_capacity[heavy_tractors] 0.5
 scale[oilseed,typical] farm_capacity[implements] 1
 scale[oilseed,typical] farm_capacity[harvesters] 1
 scale[oilseed,typical] inertia[oilseed] 1.702096
 scale[sugar_beet,typical] gross_income -7.891494879870795
 scale[sugar_beet,typical] land_limit[ploughland] 1
 scale[sugar_beet,typical] labour_limit 0.09109901960784314
 scale[sugar_beet,typical] farm_capacity[light_tractors] 1.25
 scale[sugar_beet,typical] farm_capacity[heavy_tractors] 1.25
 scale[sugar_beet,typical] farm_capacity[implements] 2.5
 scale[sugar_beet,typical] farm_capacity[harvesters] 2
 scale[sugar_beet,typical] inertia[sugar_beet] 36.206351999999995
 scale[sugar_beet,typical] no_way_back[sugar_beet,typical] 1
 scale[sugar_beet,typical] adoption[sugar_beet] -0.40909090909090906
 scale[sugar_beet,advanced] gross_income -9.802699504060019
 scale[sugar_beet,advanced] land_limit[ploughland] 1
 scale[sugar_beet,advanced] labour_limit 0.07515686274509804
 scale[sugar_beet,advanced] farm_capacity[light_tractors] 0.875
 scale[sugar_beet,advanced] farm_capacity[heavy_tractors] 1.75
 scale[sugar_beet,advanced] farm_capacity[implements] 2.5
 scale[sugar_beet,advanced] farm_capacity[harvesters] 2
 scale[sugar_beet,advanced] inertia[sugar_beet] 39.827088
 scale[sugar_beet,advanced] adoption[sugar_beet] 0.5909090909090909
 scale[sugar_beet,irrigated] gross_income -14.030528930270972
 scale[sugar_beet,irrigated] land_limit[ploughland] 1
 scale[sugar_beet,irrigated] labour_limit 0.08882058823529411
 scale[sugar_beet,irrigated] water 1
 scale[sugar_beet,irrigated] farm_capacity[light_tractors] 0.875
 scale[sugar_beet,irrigated] farm_capacity[heavy_tractors] 1.75
 scale[sugar_beet,irrigated] farm_capacity[implements] 2.5
 scale[sugar_beet,irrigated] farm_capacity[harvesters] 2
 scale[sugar_beet,irrigated] farm_capacity[irrigation] 1
 scale[sugar_beet,irrigated] inertia[sugar_beet] 47.067552000000006
 scale[sugar_beet,irrigated] adoption[sugar_beet] 0.5909090909090909
 scale[green_fodder,typical] gross_income -2.536748985925877
 scale[green_fodder,typical] land_limit[ploughland] 1
 scale[green_fodder,typical] labour_limit 0.023098039215686275
 scale[green_fodder,typical] farm_capacity[light_tractors] 0.35
 scale[green_fodder,typical] farm_capacity[heavy_tractors] 0.35
 scale[green_fodder,typical] farm_capacity[implements] 0.7
 scale[green_fodder,typical] farm_capacity[harvesters] 0.5
 scale[green_fodder,typical] fodder 7.802928
 scale[green_fodder,typical] no_way_back[green_fodder,typical] 1
 scale[green_fodder,typical] adoption[green_fodder] -0.19090909090909092
 scale[green_fodder,hay] gross_income -2.116724273479024
 scale[green_fodder,hay] land_limit[ploughland] 1
 scale[green_fodder,hay] labour_limit 0.017323529411764706
 scale[green_fodder,hay] farm_capacity[light_tractors] 0.35
 scale[green_fodder,hay] farm_capacity[heavy_tractors] 0.35
 scale[green_fodder,hay] farm_capacity[implements] 0.7
 scale[green_fodder,hay] farm_capacity[harvesters] 0.5
 scale[green_fodder,hay] fodder 5.8521456
 scale[green_fodder,hay] no_way_back[green_fodder,hay] 1
 scale[green_fodder,hay] adoption[green_fodder] -0.19090909090909092
 scale[green_fodder,irrigated] gross_income -6.296339906628704
 scale[green_fodder,irrigated] land_limit[ploughland] 1
 scale[green_fodder,irrigated] labour_limit 0.019488235294117646
 scale[green_fodder,irrigated] water 1
 scale[green_fodder,irrigated] farm_capacity[light_tractors] 0.245
 scale[green_fodder,irrigated] farm_capacity[heavy_tractors] 0.49
 scale[green_fodder,irrigated] farm_capacity[implements] 0.7
 scale[green_fodder,irrigated] farm_capacity[harvesters] 0.5
 scale[green_fodder,irrigated] farm_capacity[irrigation] 1
 scale[green_fodder,irrigated] fodder 8.778268800000001
 scale[green_fodder,irrigated] adoption[green_fodder] 0.8090909090909091
 scale[green_fodder,pasture] gross_income -0.29780377479004017
 scale[green_fodder,pasture] land_limit[pasture] 1
 scale[green_fodder,pasture] labour_limit 0.003464509803921569
 scale[green_fodder,pasture] farm_capacity[light_tractors] 0.025
 scale[green_fodder,pasture] farm_capacity[heavy_tractors] 0.025
 scale[green_fodder,pasture] farm_capacity[implements] 0.05
 scale[green_fodder,pasture] fodder 1.1703888
 scale[green_fodder,pasture] no_way_back[green_fodder,pasture] 1
 scale[green_fodder,pasture] adoption[green_fodder] -0.19090909090909092
 scale[green_fodder,improved_pasture] gross_income -0.8748696730297589
 scale[green_fodder,improved_pasture] land_limit[pasture] 1
 scale[green_fodder,improved_pasture] labour_limit 0.00563
 scale[green_fodder,improved_pasture] farm_capacity[light_tractors] 0.07
 scale[green_fodder,improved_pasture] farm_capacity[heavy_tractors] 0.14
 scale[green_fodder,improved_pasture] farm_capacity[implements] 0.2
 scale[green_fodder,improved_pasture] fodder 2.5359264
 scale[green_fodder,improved_pasture] adoption[green_fodder] 0.8090909090909091
 scale[potato,typical] gross_income -12.53246861265228
 scale[potato,typical] land_limit[ploughland] 1
 scale[potato,typical] labour_limit 0.18142156862745096
 scale[potato,typical] farm_capacity[light_tractors] 1.5
 scale[potato,typical] farm_capacity[heavy_tractors] 1.5
 scale[potato,typical] farm_capacity[implements] 3
 scale[potato,typical] farm_capacity[harvesters] 2
 scale[potato,typical] inertia[potato] 14.357244
 scale[potato,typical] no_way_back[potato,typical] 1
 scale[potato,typical] adoption[potato] -0.4090909090909091
 scale[potato,advanced] gross_income -16.03212425826615
 scale[potato,advanced] land_limit[ploughland] 1
 scale[potato,advanced] labour_limit 0.1496764705882353
 scale[potato,advanced] farm_capacity[light_tractors] 1.05
 scale[potato,advanced] farm_capacity[heavy_tractors] 2.1
 scale[potato,advanced] farm_capacity[implements] 3
 scale[potato,advanced] farm_capacity[harvesters] 2
 scale[potato,advanced] inertia[potato] 15.793272
 scale[potato,advanced] adoption[potato] 0.5909090909090908
 scale[potato,irrigated] gross_income -21.316170707385872
 scale[potato,irrigated] land_limit[ploughland] 1
 scale[potato,irrigated] labour_limit 0.1768921568627451
 scale[potato,irrigated] water 1
 scale[potato,irrigated] farm_capacity[light_tractors] 1.05
 scale[potato,irrigated] farm_capacity[heavy_tractors] 2.1
 scale[potato,irrigated] farm_capacity[implements] 3
 scale[potato,irrigated] farm_capacity[harvesters] 2
 scale[potato,irrigated] farm_capacity[irrigation] 1
 scale[potato,irrigated] inertia[potato] 18.665328
 scale[potato,irrigated] adoption[potato] 0.5909090909090908
 scale[vegetables,typical] gross_income -12.640066361613243
 scale[vegetables,typical] land_limit[ploughland] 1
 scale[vegetables,typical] labour_limit 0.4253137254901961
 scale[vegetables,typical] farm_capacity[light_tractors] 1.5
 scale[vegetables,typical] farm_capacity[heavy_tractors] 1.5
 scale[vegetables,typical] farm_capacity[implements] 3
 scale[vegetables,typical] farm_capacity[harvesters] 1
 scale[vegetables,typical] inertia[vegetables] 11.08296
 scale[vegetables,typical] no_way_back[vegetables,typical] 1
 scale[vegetables,typical] adoption[vegetables] -0.40909090909090906
 scale[vegetables,irrigated] gross_income -21.74992230765084
 scale[vegetables,irrigated] land_limit[ploughland] 1
 scale[vegetables,irrigated] labour_limit 0.4146960784313725
 scale[vegetables,irrigated] water 1
 scale[vegetables,irrigated] farm_capacity[light_tractors] 1.05
 scale[vegetables,irrigated] farm_capacity[heavy_tractors] 2.1
 scale[vegetables,irrigated] farm_capacity[implements] 3
 scale[vegetables,irrigated] farm_capacity[harvesters] 1
 scale[vegetables,irrigated] farm_capacity[irrigation] 1
 scale[vegetables,irrigated] inertia[vegetables] 14.408352
 scale[vegetables,irrigated] adoption[vegetables] 0.5909090909090909
 scale[other_crops,typical] gross_income -7.561120155032768
 scale[other_crops,typical] land_limit[ploughland] 1
 scale[other_crops,typical] labour_limit 0.22136274509803922
 scale[other_crops,typical] farm_capacity[light_tractors] 0.75
 scale[other_crops,typical] farm_capacity[heavy_tractors] 0.75
 scale[other_crops,typical] farm_capacity[implements] 1.5
 scale[other_crops,typical] farm_capacity[harvesters] 0.8
 scale[other_crops,typical] inertia[other_crops] 1.873247
 scale[other_crops,typical] no_way_back[other_crops,typical] 1
 scale[other_crops,typical] adoption[other_crops] -0.3181818181818182
 scale[other_crops,advanced] gross_income -9.821115634016056
 scale[other_crops,advanced] land_limit[ploughland] 1
 scale[other_crops,advanced] labour_limit 0.18262745098039215
 scale[other_crops,advanced] farm_capacity[light_tractors] 0.525
 scale[other_crops,advanced] farm_capacity[heavy_tractors] 1.05
 scale[other_crops,advanced] farm_capacity[implements] 1.5
 scale[other_crops,advanced] farm_capacity[harvesters] 0.8
 scale[other_crops,advanced] inertia[other_crops] 2.060602
 scale[other_crops,advanced] adoption[other_crops] 0.6818181818181819
 scale[fruit,typical] gross_income -15.699823321731316
 scale[fruit,typical] labour_limit 0.39341176470588235
 scale[fruit,typical] farm_capacity[light_tractors] 1
 scale[fruit,typical] farm_capacity[heavy_tractors] 1
 scale[fruit,typical] farm_capacity[implements] 2
 scale[fruit,typical] farm_capacity[orchards] 1
 scale[fruit,typical] inertia[fruit] 10.33704
 scale[fruit,typical] no_way_back[fruit,typical] 1
 scale[fruit,typical] adoption[fruit] -0.3181818181818182
 scale[fruit,advanced] gross_income -19.42612788230712
 scale[fruit,advanced] labour_limit 0.324578431372549
 scale[fruit,advanced] farm_capacity[light_tractors] 0.7
 scale[fruit,advanced] farm_capacity[heavy_tractors] 1.4
 scale[fruit,advanced] farm_capacity[implements] 2
 scale[fruit,advanced] farm_capacity[orchards] 1
 scale[fruit,advanced] inertia[fruit] 11.371248000000001
 scale[fruit,advanced] adoption[fruit] 0.6818181818181819
 scale[grapes,typical] gross_income -13.465015823981453
 scale[grapes,typical] labour_limit 0.3000882352941176
 scale[grapes,typical] farm_capacity[light_tractors] 1
 scale[grapes,typical] farm_capacity[heavy_tractors] 1
 scale[grapes,typical] farm_capacity[implements] 2
 scale[grapes,typical] farm_capacity[vineyards] 1
 scale[grapes,typical] inertia[grapes] 5.2566192
 scale[grapes,typical] no_way_back[grapes,typical] 1
 scale[grapes,typical] adoption[grapes] -0.3181818181818182
 scale[grapes,advanced] gross_income -16.325577754544092
 scale[grapes,advanced] labour_limit 0.24757843137254898
 scale[grapes,advanced] farm_capacity[light_tractors] 0.7
 scale[grapes,advanced] farm_capacity[heavy_tractors] 1.4
 scale[grapes,advanced] farm_capacity[implements] 2
 scale[grapes,advanced] farm_capacity[vineyards] 1
 scale[grapes,advanced] inertia[grapes] 5.7822911999999995
 scale[grapes,advanced] adoption[grapes] 0.6818181818181819
 scale[cattle,typical] gross_income -3.01637129991979
 scale[cattle,typical] labour_limit 0.038826470588235296
 scale[cattle,typical] farm_capacity[light_tractors] 0.1
 scale[cattle,typical] farm_capacity[cattle_housing] 1
 scale[cattle,typical] fodder -3.5007482448830407
 scale[cattle,typical] inertia[cattle] 0.075541752
 scale[cattle,typical] inertia[milk] 1.5309536
 scale[cattle,typical] no_way_back[cattle,typical] 1
 scale[cattle,typical] adoption[cattle] -0.36363636363636365
 scale[cattle,advanced] gross_income -4.081229759359621
 scale[cattle,advanced] labour_limit 0.03418039215686274
 scale[cattle,advanced] farm_capacity[light_tractors] 0.1
 scale[cattle,advanced] farm_capacity[cattle_housing] 1
 scale[cattle,advanced] fodder -4.234416233219453
 scale[cattle,advanced] inertia[cattle] 0.07176496800000001
 scale[cattle,advanced] inertia[milk] 1.9901992
 scale[cattle,advanced] adoption[cattle] 0.6363636363636364
 scale[cattle,beef] gross_income -1.861363475030501
 scale[cattle,beef] labour_limit 0.019599019607843136
 scale[cattle,beef] farm_capacity[light_tractors] 0.1
 scale[cattle,beef] farm_capacity[cattle_housing] 1
 scale[cattle,beef] fodder -1.2660240228070176
 scale[cattle,beef] inertia[cattle] 0.105754
 scale[cattle,beef] no_way_back[cattle,beef] 1
 scale[cattle,beef] adoption[cattle] -0.36363636363636365
 scale[cattle,advanced_beef] gross_income -2.358731663008988
 scale[cattle,advanced_beef] labour_limit 0.016274509803921568
 scale[cattle,advanced_beef] farm_capacity[light_tractors] 0.1
 scale[cattle,advanced_beef] farm_capacity[cattle_housing] 1
 scale[cattle,advanced_beef] fodder -1.401712721902124
 scale[cattle,advanced_beef] inertia[cattle] 0.1170884
 scale[cattle,advanced_beef] adoption[cattle] 0.6363636363636364
 scale[pigs,typical] gross_income -0.876957899802588
 scale[pigs,typical] labour_limit 0.0069549019607843135
 scale[pigs,typical] farm_capacity[pig_housing] 1
 scale[pigs,typical] inertia[pigs] 0.10647975
 scale[pigs,typical] no_way_back[pigs,typical] 1
 scale[pigs,typical] adoption[pigs] -0.3181818181818182
 scale[pigs,advanced] gross_income -1.1541525573961695
 scale[pigs,advanced] labour_limit 0.005738039215686275
 scale[pigs,advanced] farm_capacity[pig_housing] 1
 scale[pigs,advanced] inertia[pigs] 0.11713275
 scale[pigs,advanced] adoption[pigs] 0.6818181818181819
 scale[sheep,typical] gross_income -0.11929146159553827
 scale[sheep,typical] labour_limit 0.001953137254901961
 scale[sheep,typical] farm_capacity[sheep_housing] 1
 scale[sheep,typical] fodder -0.2724850582826241
 scale[sheep,typical] inertia[sheep] 0.0024796364999999996
 scale[sheep,typical] inertia[wool] 0.0039161835
 scale[sheep,typical] no_way_back[sheep,typical] 1
 scale[sheep,typical] adoption[sheep] -0.27272727272727276
 scale[sheep,advanced] gross_income -0.10036637801501602
 scale[sheep,advanced] labour_limit 0.0016516666666666665
 scale[sheep,advanced] farm_capacity[sheep_housing] 1
 scale[sheep,advanced] fodder -0.34060632285328013
 scale[sheep,advanced] inertia[sheep] 0.0030995205
 scale[sheep,advanced] inertia[wool] 0.004112057999999999
 scale[sheep,advanced] adoption[sheep] 0.7272727272727273
 scale[sheep,fine_wool] gross_income -0.17478676201707843
 scale[sheep,fine_wool] labour_limit 0.002100686274509804
 scale[sheep,fine_wool] farm_capacity[sheep_housing] 1
 scale[sheep,fine_wool] fodder -0.2179880466260993
 scale[sheep,fine_wool] inertia[sheep] 0.0019836689999999995
 scale[sheep,fine_wool] inertia[wool] 0.0048952545
 scale[sheep,fine_wool] no_way_back[sheep,fine_wool] 1
 scale[sheep,fine_wool] adoption[sheep] -0.27272727272727276
 scale[poultry,typical] gross_income -52.842392947059466
 scale[poultry,typical] labour_limit 0.4144607843137255
 scale[poultry,typical] farm_capacity[poultry_housing] 1
 scale[poultry,typical] inertia[poultry] 8.4689104
 scale[poultry,typical] no_way_back[poultry,typical] 1
 scale[poultry,typical] adoption[poultry] -0.37272727272727274
 scale[poultry,advanced] gross_income -69.37420964189621
 scale[poultry,advanced] labour_limit 0.3419313725490196
 scale[poultry,advanced] farm_capacity[poultry_housing] 1
 scale[poultry,advanced] inertia[poultry] 9.315761199999999
 scale[poultry,advanced] adoption[poultry] 0.6272727272727272
 scale[poultry,layers] gross_income -64.92644977247761
 scale[poultry,layers] labour_limit 0.5314901960784314
 scale[poultry,layers] farm_capacity[poultry_housing] 1
 scale[poultry,layers] inertia[eggs] 11.946250000000001
 scale[poultry,layers] no_way_back[poultry,layers] 1
 scale[poultry,layers] adoption[poultry] -0.37272727272727274
 scale[poultry,advanced_layers] gross_income -86.12879566358072
 scale[poultry,advanced_layers] labour_limit 0.4385
 scale[poultry,advanced_layers] farm_capacity[poultry_housing] 1
 scale[poultry,advanced_layers] inertia[eggs] 13.141378000000001
 scale[poultry,advanced_layers] adoption[poultry] 0.6272727272727272
 scale[other_animal,typical] gross_income -7.536519326396181
 scale[other_animal,typical] labour_limit 0.25991176470588234
 scale[other_animal,typical] inertia[other_animal] 0.9804880499999998
 scale[other_animal,typical] no_way_back[other_animal,typical] 1
 scale[other_animal,typical] adoption[other_animal] -0.3181818181818182
 scale[other_animal,advanced] gross_income -10.429368356102174
 scale[other_animal,advanced] labour_limit 0.2144313725490196
 scale[other_animal,advanced] inertia[other_animal] 1.078566
 scale[other_animal,advanced] adoption[other_animal] 0.6818181818181819
 scale[alfalfa_meal,typical] gross_income -0.8876411699999998
 scale[alfalfa_meal,typical] labour_limit 0.004859313725490196
 scale[alfalfa_meal,typical] farm_capacity[driers] 1
 scale[alfalfa_meal,typical] fodder -1.15
 scale[alfalfa_meal,typical] inertia[alfalfa_meal] 1
 scale[farm_services,typical] gross_income -0.15171812799999995
 scale[farm_services,typical] labour_limit 0.005754509803921569
 scale[farm_services,typical] inertia[farm_services] 1
RHS
 RHS land_limit[ploughland] 4126.583
 RHS land_limit[pasture] 1290.118
 RHS labour_limit 652.82174
 RHS water 187
 RHS farm_capacity[light_tractors] 2557.578
 RHS farm_capacity[heavy_tractors] 2671.3945
 RHS farm_capacity[implements] 5044.9725
 RHS farm_capacity[harvesters] 4133
 RHS farm_capacity[orchards] 86.73
 RHS farm_capacity[vineyards] 85.71
 RHS farm_capacity[irrigation] 101.5
 RHS farm_capacity[cattle_housing] 1459
 RHS farm_capacity[pig_housing] 4082
 RHS farm_capacity[sheep_housing] 2541
 RHS farm_capacity[poultry_housing] 32.65
 RHS farm_capacity[driers] 459.2
 RHS fodder 1322.467939401069
 RHS inertia[food_grain] 6066.108618521601
 RHS inertia[coarse_grain] 1039.6818767999998
 RHS inertia[corn] 5469.169655039998
 RHS inertia[oilseed] 595.1889292799999
 RHS inertia[sugar_beet] 3813.6539750399998
 RHS inertia[potato] 540.9317852928
 RHS inertia[vegetables] 911.16543168
 RHS inertia[other_crops] 150.964822008
 RHS inertia[fruit] 882.6128136000001
 RHS inertia[grapes] 443.543222304
 RHS inertia[cattle] 113.80310525584
 RHS inertia[milk] 1858.123483788
 RHS inertia[pigs] 423.47484
 RHS inertia[sheep] 5.986565089919999
 RHS inertia[wool] 9.92296298304
 RHS inertia[poultry] 203.96900646912
 RHS inertia[eggs] 90.64731525120003
 RHS inertia[other_animal] 27.014602607999997
 RHS inertia[alfalfa_meal] 432
 RHS inertia[farm_services] 53350
 RHS no_way_back[food_grain,typical] 1012.8
 RHS no_way_back[sugar_beet,typical] 67.6
 RHS no_way_back[green_fodder,typical] 332.8
 RHS no_way_back[green_fodder,hay] 395.2
 RHS no_way_back[green_fodder,pasture] 1123.2
 RHS no_way_back[potato,typical] 24.18
 RHS no_way_back[vegetables,typical] 50.375
 RHS no_way_back[other_crops,typical] 61.425
 RHS no_way_back[fruit,typical] 63.75
 RHS no_way_back[grapes,typical] 63
 RHS no_way_back[cattle,typical] 786.5
 RHS no_way_back[cattle,beef] 214.5
 RHS no_way_back[pigs,typical] 3000
 RHS no_way_back[sheep,typical] 1494
 RHS no_way_back[sheep,fine_wool] 498
 RHS no_way_back[poultry,typical] 16.64
 RHS no_way_back[poultry,layers] 5.44
 RHS no_way_back[other_animal,typical] 21
RANGES
 RNG inertia[food_grain] 375.22321351679966
 RNG inertia[coarse_grain] 86.64015640000025
 RNG inertia[corn] 338.2991539200011
 RNG inertia[oilseed] 75.98156544000017
 RNG inertia[sugar_beet] 317.80449792000036
 RNG inertia[potato] 45.07764877440013
 RNG inertia[vegetables] 75.93045264000011
 RNG inertia[other_crops] 12.580401833999986
 RNG inertia[fruit] 36.02501280000001
 RNG inertia[grapes] 18.10380499200005
 RNG inertia[cattle] 4.645024704320008
 RNG inertia[milk] 114.9354732239999
 RNG inertia[pigs] 26.19432000000006
 RNG inertia[sheep] 0.4988804241600011
 RNG inertia[wool] 0.8269135819199995
 RNG inertia[poultry] 16.99741720576003
 RNG inertia[eggs] 7.553942937599999
 RNG inertia[other_animal] 2.2512168840000015
 RNG inertia[alfalfa_meal] 36
 RNG inertia[farm_services] 3300
ENDATA
