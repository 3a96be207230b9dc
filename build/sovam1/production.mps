NAME sovam1.production FREE
ROWS
 N distance
 L fertiliser_use
 E total_area
 G inertia[wheat]
 G inertia[rice]
 G inertia[coarse_grain]
 G inertia[green_feed]
 G inertia[protein_feed]
 G inertia[vegetable_oil]
 G inertia[sugar]
 G inertia[vegetables]
 G inertia[potato]
 G inertia[fruit]
 G inertia[cotton]
 G feed_balance[feed_units]
 G feed_balance[protein]
 L ration[green_feed,feed_units]
 L ration[green_feed,protein]
 L ration[potato,feed_units]
 L ration[potato,protein]
 E not_fodder[vegetable_oil]
 E not_fodder[sugar]
 E not_fodder[vegetables]
 E not_fodder[fruit]
 E not_fodder[cotton]
 G meat_mix[beef_and_mutton,pork]
 G meat_mix[pork,poultry]
 E crop_use[wheat]
 E crop_use[rice]
 E crop_use[coarse_grain]
 E crop_use[green_feed]
 E crop_use[protein_feed]
 E crop_use[vegetable_oil]
 E crop_use[sugar]
 E crop_use[vegetables]
 E crop_use[potato]
 E crop_use[fruit]
 E crop_use[cotton]
 E product_use[beef_and_mutton]
 E product_use[pork]
 E product_use[poultry]
 E product_use[dairy]
 E product_use[eggs]
 E product_use[wool]
 E not_food[green_feed]
 E not_food[protein_feed]
 L budget
 G meat_trade[beef_and_mutton,pork]
 G meat_trade[pork,poultry]
 E not_traded
COLUMNS
 area[wheat,ordinary] total_area 1
 area[wheat,ordinary] inertia[wheat] 1
 area[wheat,ordinary] crop_use[wheat] 1.3593970034
 area[wheat,improved] fertiliser_use 0.05
 area[wheat,improved] total_area 1
 area[wheat,improved] inertia[wheat] 1
 area[wheat,improved] crop_use[wheat] 1.5187432534
 area[wheat,intensive] fertiliser_use 0.1
 area[wheat,intensive] total_area 1
 area[wheat,intensive] inertia[wheat] 1
 area[wheat,intensive] crop_use[wheat] 1.6143510034
 area[rice,ordinary] total_area 1
 area[rice,ordinary] inertia[rice] 1
 area[rice,ordinary] crop_use[rice] 2.49144298218
 area[rice,improved] fertiliser_use 0.05
 area[rice,improved] total_area 1
 area[rice,improved] inertia[rice] 1
 area[rice,improved] crop_use[rice] 2.49144298218
 area[rice,intensive] fertiliser_use 0.1
 area[rice,intensive] total_area 1
 area[rice,intensive] inertia[rice] 1
 area[rice,intensive] crop_use[rice] 2.49144298218
 area[coarse_grain,ordinary] total_area 1
 area[coarse_grain,ordinary] inertia[coarse_grain] 1
 area[coarse_grain,ordinary] crop_use[coarse_grain] 1.22449023045996
 area[coarse_grain,improved] fertiliser_use 0.05
 area[coarse_grain,improved] total_area 1
 area[coarse_grain,improved] inertia[coarse_grain] 1
 area[coarse_grain,improved] crop_use[coarse_grain] 1.3091487824599601
 area[coarse_grain,intensive] fertiliser_use 0.1
 area[coarse_grain,intensive] total_area 1
 area[coarse_grain,intensive] inertia[coarse_grain] 1
 area[coarse_grain,intensive] crop_use[coarse_grain] 1.35994391365996
 area[green_feed,ordinary] total_area 1
 area[green_feed,ordinary] inertia[green_feed] 1
 area[green_feed,ordinary] crop_use[green_feed] 10.16326988
 area[green_feed,improved] fertiliser_use 0.05
 area[green_feed,improved] total_area 1
 area[green_feed,improved] inertia[green_feed] 1
 area[green_feed,improved] crop_use[green_feed] 11.04026988
 area[green_feed,intensive] fertiliser_use 0.1
 area[green_feed,intensive] total_area 1
 area[green_feed,intensive] inertia[green_feed] 1
 area[green_feed,intensive] crop_use[green_feed] 11.56646988
 area[protein_feed,ordinary] total_area 1
 area[protein_feed,ordinary] inertia[protein_feed] 1
 area[protein_feed,ordinary] crop_use[protein_feed] 0.23049605988
 area[protein_feed,improved] fertiliser_use 0.05
 area[protein_feed,improved] total_area 1
 area[protein_feed,improved] inertia[protein_feed] 1
 area[protein_feed,improved] crop_use[protein_feed] 0.24559155988000003
 area[protein_feed,intensive] fertiliser_use 0.1
 area[protein_feed,intensive] total_area 1
 area[protein_feed,intensive] inertia[protein_feed] 1
 area[protein_feed,intensive] crop_use[protein_feed] 0.25464885988
 area[vegetable_oil,ordinary] total_area 1
 area[vegetable_oil,ordinary] inertia[vegetable_oil] 1
 area[vegetable_oil,ordinary] feed_balance[protein] 0.20194365264
 area[vegetable_oil,ordinary] crop_use[vegetable_oil] 0.5048591316
 area[vegetable_oil,improved] fertiliser_use 0.05
 area[vegetable_oil,improved] total_area 1
 area[vegetable_oil,improved] inertia[vegetable_oil] 1
 area[vegetable_oil,improved] feed_balance[protein] 0.21109165263999996
 area[vegetable_oil,improved] crop_use[vegetable_oil] 0.5277291315999999
 area[vegetable_oil,intensive] fertiliser_use 0.1
 area[vegetable_oil,intensive] total_area 1
 area[vegetable_oil,intensive] inertia[vegetable_oil] 1
 area[vegetable_oil,intensive] feed_balance[protein] 0.21658045263999998
 area[vegetable_oil,intensive] crop_use[vegetable_oil] 0.5414511315999999
 area[sugar,ordinary] total_area 1
 area[sugar,ordinary] inertia[sugar] 1
 area[sugar,ordinary] crop_use[sugar] 2.258586446
 area[sugar,improved] fertiliser_use 0.05
 area[sugar,improved] total_area 1
 area[sugar,improved] inertia[sugar] 1
 area[sugar,improved] crop_use[sugar] 2.390586446
 area[sugar,intensive] fertiliser_use 0.1
 area[sugar,intensive] total_area 1
 area[sugar,intensive] inertia[sugar] 1
 area[sugar,intensive] crop_use[sugar] 2.4697864459999996
 area[vegetables,ordinary] total_area 1
 area[vegetables,ordinary] inertia[vegetables] 1
 area[vegetables,ordinary] crop_use[vegetables] 15.2892676047046
 area[vegetables,improved] fertiliser_use 0.05
 area[vegetables,improved] total_area 1
 area[vegetables,improved] inertia[vegetables] 1
 area[vegetables,improved] crop_use[vegetables] 16.236916969704602
 area[vegetables,intensive] fertiliser_use 0.1
 area[vegetables,intensive] total_area 1
 area[vegetables,intensive] inertia[vegetables] 1
 area[vegetables,intensive] crop_use[vegetables] 16.805506588704603
 area[potato,ordinary] total_area 1
 area[potato,ordinary] inertia[potato] 1
 area[potato,ordinary] crop_use[potato] 8.83525706272858
 area[potato,improved] fertiliser_use 0.05
 area[potato,improved] total_area 1
 area[potato,improved] inertia[potato] 1
 area[potato,improved] crop_use[potato] 9.28688752072858
 area[potato,intensive] fertiliser_use 0.1
 area[potato,intensive] total_area 1
 area[potato,intensive] inertia[potato] 1
 area[potato,intensive] crop_use[potato] 9.55786579552858
 area[fruit,ordinary] total_area 1
 area[fruit,ordinary] inertia[fruit] 1
 area[fruit,ordinary] crop_use[fruit] 4.5257496178208605
 area[fruit,improved] fertiliser_use 0.05
 area[fruit,improved] total_area 1
 area[fruit,improved] inertia[fruit] 1
 area[fruit,improved] crop_use[fruit] 4.79202505582086
 area[fruit,intensive] fertiliser_use 0.1
 area[fruit,intensive] total_area 1
 area[fruit,intensive] inertia[fruit] 1
 area[fruit,intensive] crop_use[fruit] 4.951790318620859
 area[cotton,ordinary] total_area 1
 area[cotton,ordinary] inertia[cotton] 1
 area[cotton,ordinary] feed_balance[protein] 0.30937200000000004
 area[cotton,ordinary] crop_use[cotton] 3.0937200000000002
 area[cotton,improved] fertiliser_use 0.05
 area[cotton,improved] total_area 1
 area[cotton,improved] inertia[cotton] 1
 area[cotton,improved] feed_balance[protein] 0.30937200000000004
 area[cotton,improved] crop_use[cotton] 3.0937200000000002
 area[cotton,intensive] fertiliser_use 0.1
 area[cotton,intensive] total_area 1
 area[cotton,intensive] inertia[cotton] 1
 area[cotton,intensive] feed_balance[protein] 0.30937200000000004
 area[cotton,intensive] crop_use[cotton] 3.0937200000000002
 planned_feed[wheat] feed_balance[feed_units] 1.15
 planned_feed[wheat] feed_balance[protein] 0.12
 planned_feed[wheat] crop_use[wheat] -1
 planned_feed[rice] feed_balance[feed_units] 1.1
 planned_feed[rice] feed_balance[protein] 0.07
 planned_feed[rice] crop_use[rice] -1
 planned_feed[coarse_grain] feed_balance[feed_units] 1.1
 planned_feed[coarse_grain] feed_balance[protein] 0.105
 planned_feed[coarse_grain] crop_use[coarse_grain] -1
 planned_feed[green_feed] feed_balance[feed_units] 0.18
 planned_feed[green_feed] feed_balance[protein] 0.028
 planned_feed[green_feed] ration[green_feed,feed_units] 0.18
 planned_feed[green_feed] ration[green_feed,protein] 0.028
 planned_feed[green_feed] crop_use[green_feed] -1
 planned_feed[protein_feed] feed_balance[feed_units] 2.5
 planned_feed[protein_feed] feed_balance[protein] 1
 planned_feed[protein_feed] crop_use[protein_feed] -1
 planned_feed[vegetable_oil] not_fodder[vegetable_oil] 1
 planned_feed[vegetable_oil] crop_use[vegetable_oil] -1
 planned_feed[sugar] not_fodder[sugar] 1
 planned_feed[sugar] crop_use[sugar] -1
 planned_feed[vegetables] not_fodder[vegetables] 1
 planned_feed[vegetables] crop_use[vegetables] -1
 planned_feed[potato] feed_balance[feed_units] 0.3
 planned_feed[potato] feed_balance[protein] 0.02
 planned_feed[potato] ration[potato,feed_units] 0.3
 planned_feed[potato] ration[potato,protein] 0.02
 planned_feed[potato] crop_use[potato] -1
 planned_feed[fruit] not_fodder[fruit] 1
 planned_feed[fruit] crop_use[fruit] -1
 planned_feed[cotton] not_fodder[cotton] 1
 planned_feed[cotton] crop_use[cotton] -1
 planned_livestock[beef_and_mutton] feed_balance[feed_units] -18
 planned_livestock[beef_and_mutton] feed_balance[protein] -2.43
 planned_livestock[beef_and_mutton] ration[green_feed,feed_units] -8.1
 planned_livestock[beef_and_mutton] ration[green_feed,protein] -1.0935000000000001
 planned_livestock[beef_and_mutton] ration[potato,feed_units] -0.36
 planned_livestock[beef_and_mutton] ration[potato,protein] -0.048600000000000004
 planned_livestock[beef_and_mutton] meat_mix[beef_and_mutton,pork] 1
 planned_livestock[beef_and_mutton] product_use[beef_and_mutton] 0.9894
 planned_livestock[pork] feed_balance[feed_units] -10
 planned_livestock[pork] feed_balance[protein] -1.35
 planned_livestock[pork] ration[green_feed,feed_units] -1
 planned_livestock[pork] ration[green_feed,protein] -0.135
 planned_livestock[pork] ration[potato,feed_units] -3
 planned_livestock[pork] ration[potato,protein] -0.405
 planned_livestock[pork] meat_mix[beef_and_mutton,pork] 1
 planned_livestock[pork] meat_mix[pork,poultry] 1
 planned_livestock[pork] product_use[pork] 0.98925
 planned_livestock[poultry] feed_balance[feed_units] -6
 planned_livestock[poultry] feed_balance[protein] -0.81
 planned_livestock[poultry] ration[green_feed,feed_units] -0.18
 planned_livestock[poultry] ration[green_feed,protein] -0.024300000000000002
 planned_livestock[poultry] ration[potato,feed_units] -0.30000000000000004
 planned_livestock[poultry] ration[potato,protein] -0.04050000000000001
 planned_livestock[poultry] meat_mix[pork,poultry] 1
 planned_livestock[poultry] product_use[poultry] 1
 planned_livestock[dairy] feed_balance[feed_units] -1.45
 planned_livestock[dairy] feed_balance[protein] -0.1958
 planned_livestock[dairy] ration[green_feed,feed_units] -0.6525
 planned_livestock[dairy] ration[green_feed,protein] -0.08811000000000001
 planned_livestock[dairy] ration[potato,feed_units] -0.028999999999999998
 planned_livestock[dairy] ration[potato,protein] -0.003916
 planned_livestock[dairy] product_use[dairy] 0.8705700000000001
 planned_livestock[eggs] feed_balance[feed_units] -4
 planned_livestock[eggs] feed_balance[protein] -0.54
 planned_livestock[eggs] ration[green_feed,feed_units] -0.12
 planned_livestock[eggs] ration[green_feed,protein] -0.0162
 planned_livestock[eggs] ration[potato,feed_units] -0.2
 planned_livestock[eggs] ration[potato,protein] -0.027000000000000003
 planned_livestock[eggs] product_use[eggs] 0.91594
 planned_livestock[wool] feed_balance[feed_units] -60
 planned_livestock[wool] feed_balance[protein] -8.1
 planned_livestock[wool] ration[green_feed,feed_units] -27
 planned_livestock[wool] ration[green_feed,protein] -3.645
 planned_livestock[wool] product_use[wool] 1
 planned_imports[wheat] distance 6.15e-07
 planned_imports[wheat] crop_use[wheat] 1
 planned_imports[wheat] budget 0.0615
 planned_imports[rice] distance 1.46e-06
 planned_imports[rice] crop_use[rice] 1
 planned_imports[rice] budget 0.146
 planned_imports[coarse_grain] distance 4.4600000000000005e-07
 planned_imports[coarse_grain] crop_use[coarse_grain] 1
 planned_imports[coarse_grain] budget 0.0446
 planned_imports[green_feed] crop_use[green_feed] 1
 planned_imports[green_feed] not_traded 1
 planned_imports[protein_feed] distance 2.12e-06
 planned_imports[protein_feed] crop_use[protein_feed] 1
 planned_imports[protein_feed] budget 0.212
 planned_imports[vegetable_oil] distance 3.4560000000000005e-06
 planned_imports[vegetable_oil] crop_use[vegetable_oil] 1
 planned_imports[vegetable_oil] budget 0.3456
 planned_imports[sugar] distance 1.5104000000000002e-06
 planned_imports[sugar] crop_use[sugar] 1
 planned_imports[sugar] budget 0.15104
 planned_imports[vegetables] distance 2.24e-06
 planned_imports[vegetables] crop_use[vegetables] 1
 planned_imports[vegetables] budget 0.22399999999999998
 planned_imports[potato] distance 8.832000000000002e-07
 planned_imports[potato] crop_use[potato] 1
 planned_imports[potato] budget 0.08832000000000001
 planned_imports[fruit] distance 2.3040000000000003e-06
 planned_imports[fruit] crop_use[fruit] 1
 planned_imports[fruit] budget 0.2304
 planned_imports[cotton] distance 1.9440000000000004e-06
 planned_imports[cotton] crop_use[cotton] 1
 planned_imports[cotton] budget 0.19440000000000002
 planned_imports[beef_and_mutton] distance 9.820000000000001e-06
 planned_imports[beef_and_mutton] product_use[beef_and_mutton] 1
 planned_imports[beef_and_mutton] budget 0.982
 planned_imports[beef_and_mutton] meat_trade[beef_and_mutton,pork] 1
 planned_imports[pork] distance 2.1462000000000003e-06
 planned_imports[pork] product_use[pork] 1
 planned_imports[pork] budget 0.21462
 planned_imports[pork] meat_trade[beef_and_mutton,pork] -1.07
 planned_imports[pork] meat_trade[pork,poultry] 1
 planned_imports[poultry] distance 2.6937e-06
 planned_imports[poultry] product_use[poultry] 1
 planned_imports[poultry] budget 0.26937
 planned_imports[poultry] meat_trade[pork,poultry] -0.0171
 planned_imports[dairy] distance 7.000000000000001e-07
 planned_imports[dairy] product_use[dairy] 1
 planned_imports[dairy] budget 0.07
 planned_imports[eggs] distance 2.409e-06
 planned_imports[eggs] product_use[eggs] 1
 planned_imports[eggs] budget 0.2409
 planned_imports[wool] distance 1.00872e-05
 planned_imports[wool] product_use[wool] 1
 planned_imports[wool] budget 1.00872
 planned_consumption[wheat] distance -0.00011
 planned_consumption[wheat] crop_use[wheat] -1
 planned_consumption[rice] distance -0.0003643
 planned_consumption[rice] crop_use[rice] -1
 planned_consumption[coarse_grain] distance -0.0001272
 planned_consumption[coarse_grain] crop_use[coarse_grain] -1
 planned_consumption[green_feed] crop_use[green_feed] -1
 planned_consumption[green_feed] not_food[green_feed] 1
 planned_consumption[protein_feed] crop_use[protein_feed] -1
 planned_consumption[protein_feed] not_food[protein_feed] 1
 planned_consumption[vegetable_oil] distance -0.0005122
 planned_consumption[vegetable_oil] crop_use[vegetable_oil] -1
 planned_consumption[sugar] distance -0.00042119999999999994
 planned_consumption[sugar] crop_use[sugar] -1
 planned_consumption[vegetables] distance -0.00019
 planned_consumption[vegetables] crop_use[vegetables] -1
 planned_consumption[potato] distance -0.000168
 planned_consumption[potato] crop_use[potato] -1
 planned_consumption[fruit] distance -0.000248
 planned_consumption[fruit] crop_use[fruit] -1
 planned_consumption[cotton] distance -0.00063
 planned_consumption[cotton] crop_use[cotton] -1
 planned_consumption[beef_and_mutton] distance -0.002488
 planned_consumption[beef_and_mutton] product_use[beef_and_mutton] -1
 planned_consumption[pork] distance -0.002199
 planned_consumption[pork] product_use[pork] -1
 planned_consumption[poultry] distance -0.002515
 planned_consumption[poultry] product_use[poultry] -1
 planned_consumption[dairy] distance -0.000272
 planned_consumption[dairy] product_use[dairy] -1
 planned_consumption[eggs] distance -0.00196
 planned_consumption[eggs] product_use[eggs] -1
 planned_consumption[wool] distance -0.0062
 planned_consumption[wool] product_use[wool] -1
 _const distance 52.879176252526406
RHS
 RHS fertiliser_use 410
 RHS total_area 218646
 RHS inertia[wheat] 58377.5
 RHS inertia[rice] 632.6999999999999
 RHS inertia[coarse_grain] 56678.899999999994
 RHS inertia[green_feed] 62700
 RHS inertia[protein_feed] 4461.2
 RHS inertia[vegetable_oil] 6645.25
 RHS inertia[sugar] 3497.8999999999996
 RHS inertia[vegetables] 1639.6999999999998
 RHS inertia[potato] 6582.549999999999
 RHS inertia[fruit] 3508.35
 RHS inertia[cotton] 2989.6499999999996
 RHS feed_balance[feed_units] -125600
 RHS feed_balance[protein] -16380
 RHS meat_mix[beef_and_mutton,pork] 11700
 RHS meat_mix[pork,poultry] 5640
 RHS budget 4200
RANGES
 RNG inertia[wheat] 6145
 RNG inertia[rice] 66.60000000000014
 RNG inertia[coarse_grain] 5966.200000000012
 RNG inertia[green_feed] 6600
 RNG inertia[protein_feed] 469.60000000000036
 RNG inertia[vegetable_oil] 699.5
 RNG inertia[sugar] 368.2000000000007
 RNG inertia[vegetables] 172.60000000000036
 RNG inertia[potato] 692.9000000000015
 RNG inertia[fruit] 369.3000000000002
 RNG inertia[cotton] 314.7000000000007
BOUNDS
 LO BND planned_livestock[beef_and_mutton] 7494
 PL BND planned_livestock[beef_and_mutton]
 LO BND planned_livestock[pork] 5183
 PL BND planned_livestock[pork]
 LO BND planned_livestock[poultry] 2136
 PL BND planned_livestock[poultry]
 LO BND planned_livestock[dairy] 90888
 PL BND planned_livestock[dairy]
 LO BND planned_livestock[eggs] 3866
 PL BND planned_livestock[eggs]
 LO BND planned_livestock[wool] 443
 PL BND planned_livestock[wool]
 LO BND planned_imports[wheat] -6316
 PL BND planned_imports[wheat]
 LO BND planned_imports[coarse_grain] -3039
 PL BND planned_imports[coarse_grain]
 LO BND planned_imports[cotton] -2887
 PL BND planned_imports[cotton]
 FX BND _const 1
QUADOBJ
 planned_consumption[wheat] planned_consumption[wheat] 2.9531411535562653e-09
 planned_consumption[rice] planned_consumption[rice] 1.6823342024546746e-07
 planned_consumption[coarse_grain] planned_consumption[coarse_grain] 1.1534025500359354e-08
 planned_consumption[vegetable_oil] planned_consumption[vegetable_oil] 1.5828423038928706e-07
 planned_consumption[sugar] planned_consumption[sugar] 3.1670804145432754e-08
 planned_consumption[vegetables] planned_consumption[vegetables] 6.261183049614524e-09
 planned_consumption[potato] planned_consumption[potato] 5.014458878773262e-09
 planned_consumption[fruit] planned_consumption[fruit] 1.52594519075607e-08
 planned_consumption[cotton] planned_consumption[cotton] 9.499142813184443e-08
 planned_consumption[beef_and_mutton] planned_consumption[beef_and_mutton] 3.043989463749222e-07
 planned_consumption[pork] planned_consumption[pork] 4.0626289033677076e-07
 planned_consumption[poultry] planned_consumption[poultry] 1.0530672140226713e-06
 planned_consumption[dairy] planned_consumption[dairy] 3.1519117533124095e-09
 planned_consumption[eggs] planned_consumption[eggs] 5.264309808843697e-07
 planned_consumption[wool] planned_consumption[wool] 1.0700744224506736e-05
ENDATA
