NAME sovam.planning FREE
ROWS
 N planned_bill
 L total_area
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
 L fertiliser_use
 G no_way_back[wheat,improved]
 G no_way_back[wheat,intensive]
 G no_way_back[rice,improved]
 G no_way_back[rice,intensive]
 G no_way_back[coarse_grain,improved]
 G no_way_back[coarse_grain,intensive]
 G no_way_back[green_feed,improved]
 G no_way_back[green_feed,intensive]
 G no_way_back[protein_feed,improved]
 G no_way_back[protein_feed,intensive]
 G no_way_back[vegetable_oil,improved]
 G no_way_back[vegetable_oil,intensive]
 G no_way_back[sugar,improved]
 G no_way_back[sugar,intensive]
 G no_way_back[vegetables,improved]
 G no_way_back[vegetables,intensive]
 G no_way_back[potato,improved]
 G no_way_back[potato,intensive]
 G no_way_back[fruit,improved]
 G no_way_back[fruit,intensive]
 G no_way_back[cotton,improved]
 G no_way_back[cotton,intensive]
 G feed_balance[feed_units]
 G feed_balance[protein]
 G feed_balance[concentrates]
 E grain_for_feed[wheat]
 E grain_for_feed[rice]
 E not_fodder[vegetable_oil]
 E not_fodder[sugar]
 E not_fodder[vegetables]
 E not_fodder[fruit]
 E not_fodder[cotton]
 G meat_mix[beef_and_mutton,pork]
 G meat_mix[pork,poultry]
 G next_year[beef_and_mutton]
 G next_year[pork]
 G next_year[poultry]
 G next_year[dairy]
 G next_year[eggs]
 G next_year[wool]
 G meat_trade[beef_and_mutton,pork]
 G meat_trade[pork,poultry]
 E not_traded
 G need[wheat]
 G need[rice]
 G need[coarse_grain]
 G need[vegetable_oil]
 G need[sugar]
 G need[vegetables]
 G need[potato]
 G need[fruit]
 G need[cotton]
 G need[beef_and_mutton]
 G need[pork]
 G need[poultry]
 G need[dairy]
 G need[eggs]
 G need[wool]
 E not_food[green_feed]
 E not_food[protein_feed]
COLUMNS
 area[wheat,ordinary] total_area 1
 area[wheat,ordinary] inertia[wheat] 1
 area[wheat,ordinary] grain_for_feed[wheat] -0.7542991312320001
 area[wheat,ordinary] need[wheat] 1.2898635009616
 area[wheat,improved] total_area 1
 area[wheat,improved] inertia[wheat] 1
 area[wheat,improved] fertiliser_use 0.05
 area[wheat,improved] no_way_back[wheat,improved] 1
 area[wheat,improved] grain_for_feed[wheat] -0.8167415812320001
 area[wheat,improved] need[wheat] 1.4131974984616
 area[wheat,intensive] total_area 1
 area[wheat,intensive] inertia[wheat] 1
 area[wheat,intensive] fertiliser_use 0.1
 area[wheat,intensive] no_way_back[wheat,intensive] 1
 area[wheat,intensive] grain_for_feed[wheat] -0.854207051232
 area[wheat,intensive] need[wheat] 1.4871978969616
 area[rice,ordinary] total_area 1
 area[rice,ordinary] inertia[rice] 1
 area[rice,ordinary] need[rice] 2.5099371958000005
 area[rice,improved] total_area 1
 area[rice,improved] inertia[rice] 1
 area[rice,improved] fertiliser_use 0.05
 area[rice,improved] no_way_back[rice,improved] 1
 area[rice,improved] need[rice] 2.5099371958000005
 area[rice,intensive] total_area 1
 area[rice,intensive] inertia[rice] 1
 area[rice,intensive] fertiliser_use 0.1
 area[rice,intensive] no_way_back[rice,intensive] 1
 area[rice,intensive] need[rice] 2.5099371958000005
 area[coarse_grain,ordinary] total_area 1
 area[coarse_grain,ordinary] inertia[coarse_grain] 1
 area[coarse_grain,ordinary] need[coarse_grain] 1.22449023045996
 area[coarse_grain,improved] total_area 1
 area[coarse_grain,improved] inertia[coarse_grain] 1
 area[coarse_grain,improved] fertiliser_use 0.05
 area[coarse_grain,improved] no_way_back[coarse_grain,improved] 1
 area[coarse_grain,improved] need[coarse_grain] 1.3091487824599601
 area[coarse_grain,intensive] total_area 1
 area[coarse_grain,intensive] inertia[coarse_grain] 1
 area[coarse_grain,intensive] fertiliser_use 0.1
 area[coarse_grain,intensive] no_way_back[coarse_grain,intensive] 1
 area[coarse_grain,intensive] need[coarse_grain] 1.35994391365996
 area[green_feed,ordinary] total_area 1
 area[green_feed,ordinary] inertia[green_feed] 1
 area[green_feed,ordinary] not_food[green_feed] 10.16326988
 area[green_feed,improved] total_area 1
 area[green_feed,improved] inertia[green_feed] 1
 area[green_feed,improved] fertiliser_use 0.05
 area[green_feed,improved] no_way_back[green_feed,improved] 1
 area[green_feed,improved] not_food[green_feed] 11.04026988
 area[green_feed,intensive] total_area 1
 area[green_feed,intensive] inertia[green_feed] 1
 area[green_feed,intensive] fertiliser_use 0.1
 area[green_feed,intensive] no_way_back[green_feed,intensive] 1
 area[green_feed,intensive] not_food[green_feed] 11.56646988
 area[protein_feed,ordinary] total_area 1
 area[protein_feed,ordinary] inertia[protein_feed] 1
 area[protein_feed,ordinary] not_food[protein_feed] 0.23049605988
 area[protein_feed,improved] total_area 1
 area[protein_feed,improved] inertia[protein_feed] 1
 area[protein_feed,improved] fertiliser_use 0.05
 area[protein_feed,improved] no_way_back[protein_feed,improved] 1
 area[protein_feed,improved] not_food[protein_feed] 0.24559155988000003
 area[protein_feed,intensive] total_area 1
 area[protein_feed,intensive] inertia[protein_feed] 1
 area[protein_feed,intensive] fertiliser_use 0.1
 area[protein_feed,intensive] no_way_back[protein_feed,intensive] 1
 area[protein_feed,intensive] not_food[protein_feed] 0.25464885988
 area[vegetable_oil,ordinary] total_area 1
 area[vegetable_oil,ordinary] inertia[vegetable_oil] 1
 area[vegetable_oil,ordinary] feed_balance[protein] 0.20194365264
 area[vegetable_oil,ordinary] need[vegetable_oil] 0.5048591316
 area[vegetable_oil,improved] total_area 1
 area[vegetable_oil,improved] inertia[vegetable_oil] 1
 area[vegetable_oil,improved] fertiliser_use 0.05
 area[vegetable_oil,improved] no_way_back[vegetable_oil,improved] 1
 area[vegetable_oil,improved] feed_balance[protein] 0.21109165263999996
 area[vegetable_oil,improved] need[vegetable_oil] 0.5277291315999999
 area[vegetable_oil,intensive] total_area 1
 area[vegetable_oil,intensive] inertia[vegetable_oil] 1
 area[vegetable_oil,intensive] fertiliser_use 0.1
 area[vegetable_oil,intensive] no_way_back[vegetable_oil,intensive] 1
 area[vegetable_oil,intensive] feed_balance[protein] 0.21658045263999998
 area[vegetable_oil,intensive] need[vegetable_oil] 0.5414511315999999
 area[sugar,ordinary] total_area 1
 area[sugar,ordinary] inertia[sugar] 1
 area[sugar,ordinary] need[sugar] 2.258586446
 area[sugar,improved] total_area 1
 area[sugar,improved] inertia[sugar] 1
 area[sugar,improved] fertiliser_use 0.05
 area[sugar,improved] no_way_back[sugar,improved] 1
 area[sugar,improved] need[sugar] 2.390586446
 area[sugar,intensive] total_area 1
 area[sugar,intensive] inertia[sugar] 1
 area[sugar,intensive] fertiliser_use 0.1
 area[sugar,intensive] no_way_back[sugar,intensive] 1
 area[sugar,intensive] need[sugar] 2.4697864459999996
 area[vegetables,ordinary] total_area 1
 area[vegetables,ordinary] inertia[vegetables] 1
 area[vegetables,ordinary] need[vegetables] 15.2892676047046
 area[vegetables,improved] total_area 1
 area[vegetables,improved] inertia[vegetables] 1
 area[vegetables,improved] fertiliser_use 0.05
 area[vegetables,improved] no_way_back[vegetables,improved] 1
 area[vegetables,improved] need[vegetables] 16.236916969704602
 area[vegetables,intensive] total_area 1
 area[vegetables,intensive] inertia[vegetables] 1
 area[vegetables,intensive] fertiliser_use 0.1
 area[vegetables,intensive] no_way_back[vegetables,intensive] 1
 area[vegetables,intensive] need[vegetables] 16.805506588704603
 area[potato,ordinary] total_area 1
 area[potato,ordinary] inertia[potato] 1
 area[potato,ordinary] need[potato] 8.83525706272858
 area[potato,improved] total_area 1
 area[potato,improved] inertia[potato] 1
 area[potato,improved] fertiliser_use 0.05
 area[potato,improved] no_way_back[potato,improved] 1
 area[potato,improved] need[potato] 9.28688752072858
 area[potato,intensive] total_area 1
 area[potato,intensive] inertia[potato] 1
 area[potato,intensive] fertiliser_use 0.1
 area[potato,intensive] no_way_back[potato,intensive] 1
 area[potato,intensive] need[potato] 9.55786579552858
 area[fruit,ordinary] total_area 1
 area[fruit,ordinary] inertia[fruit] 1
 area[fruit,ordinary] need[fruit] 4.5257496178208605
 area[fruit,improved] total_area 1
 area[fruit,improved] inertia[fruit] 1
 area[fruit,improved] fertiliser_use 0.05
 area[fruit,improved] no_way_back[fruit,improved] 1
 area[fruit,improved] need[fruit] 4.79202505582086
 area[fruit,intensive] total_area 1
 area[fruit,intensive] inertia[fruit] 1
 area[fruit,intensive] fertiliser_use 0.1
 area[fruit,intensive] no_way_back[fruit,intensive] 1
 area[fruit,intensive] need[fruit] 4.951790318620859
 area[cotton,ordinary] total_area 1
 area[cotton,ordinary] inertia[cotton] 1
 area[cotton,ordinary] feed_balance[protein] 0.30937200000000004
 area[cotton,ordinary] need[cotton] 3.0937200000000002
 area[cotton,improved] total_area 1
 area[cotton,improved] inertia[cotton] 1
 area[cotton,improved] fertiliser_use 0.05
 area[cotton,improved] no_way_back[cotton,improved] 1
 area[cotton,improved] feed_balance[protein] 0.30937200000000004
 area[cotton,improved] need[cotton] 3.0937200000000002
 area[cotton,intensive] total_area 1
 area[cotton,intensive] inertia[cotton] 1
 area[cotton,intensive] fertiliser_use 0.1
 area[cotton,intensive] no_way_back[cotton,intensive] 1
 area[cotton,intensive] feed_balance[protein] 0.30937200000000004
 area[cotton,intensive] need[cotton] 3.0937200000000002
 planned_feed[wheat] feed_balance[feed_units] 1.15
 planned_feed[wheat] feed_balance[protein] 0.12
 planned_feed[wheat] feed_balance[concentrates] 1
 planned_feed[wheat] grain_for_feed[wheat] 1
 planned_feed[wheat] need[wheat] -1
 planned_feed[rice] feed_balance[feed_units] 1.1
 planned_feed[rice] feed_balance[protein] 0.07
 planned_feed[rice] feed_balance[concentrates] 1
 planned_feed[rice] grain_for_feed[rice] 1
 planned_feed[rice] need[rice] -1
 planned_feed[coarse_grain] feed_balance[feed_units] 1.1
 planned_feed[coarse_grain] feed_balance[protein] 0.105
 planned_feed[coarse_grain] feed_balance[concentrates] 1
 planned_feed[coarse_grain] need[coarse_grain] -1
 planned_feed[green_feed] feed_balance[feed_units] 0.18
 planned_feed[green_feed] feed_balance[protein] 0.028
 planned_feed[green_feed] not_food[green_feed] -1
 planned_feed[protein_feed] feed_balance[feed_units] 2.5
 planned_feed[protein_feed] feed_balance[protein] 1
 planned_feed[protein_feed] not_food[protein_feed] -1
 planned_feed[vegetable_oil] not_fodder[vegetable_oil] 1
 planned_feed[vegetable_oil] need[vegetable_oil] -1
 planned_feed[sugar] not_fodder[sugar] 1
 planned_feed[sugar] need[sugar] -1
 planned_feed[vegetables] not_fodder[vegetables] 1
 planned_feed[vegetables] need[vegetables] -1
 planned_feed[potato] feed_balance[feed_units] 0.3
 planned_feed[potato] feed_balance[protein] 0.02
 planned_feed[potato] need[potato] -1
 planned_feed[fruit] not_fodder[fruit] 1
 planned_feed[fruit] need[fruit] -1
 planned_feed[cotton] not_fodder[cotton] 1
 planned_feed[cotton] need[cotton] -1
 planned_livestock[beef_and_mutton] feed_balance[feed_units] -18
 planned_livestock[beef_and_mutton] feed_balance[protein] -2.43
 planned_livestock[beef_and_mutton] feed_balance[concentrates] -3.275
 planned_livestock[beef_and_mutton] meat_mix[beef_and_mutton,pork] 1
 planned_livestock[beef_and_mutton] next_year[beef_and_mutton] 0.9894
 planned_livestock[pork] feed_balance[feed_units] -10
 planned_livestock[pork] feed_balance[protein] -1.35
 planned_livestock[pork] feed_balance[concentrates] -7.277
 planned_livestock[pork] meat_mix[beef_and_mutton,pork] 1
 planned_livestock[pork] meat_mix[pork,poultry] 1
 planned_livestock[pork] next_year[pork] 0.98925
 planned_livestock[poultry] feed_balance[feed_units] -6
 planned_livestock[poultry] feed_balance[protein] -0.81
 planned_livestock[poultry] feed_balance[concentrates] -4.912
 planned_livestock[poultry] meat_mix[pork,poultry] 1
 planned_livestock[poultry] next_year[poultry] 1
 planned_livestock[dairy] feed_balance[feed_units] -1.45
 planned_livestock[dairy] feed_balance[protein] -0.1958
 planned_livestock[dairy] feed_balance[concentrates] -0.2902
 planned_livestock[dairy] next_year[dairy] 0.8705700000000001
 planned_livestock[eggs] feed_balance[feed_units] -4
 planned_livestock[eggs] feed_balance[protein] -0.54
 planned_livestock[eggs] feed_balance[concentrates] -3.275
 planned_livestock[eggs] next_year[eggs] 0.91594
 planned_livestock[wool] feed_balance[feed_units] -60
 planned_livestock[wool] feed_balance[protein] -8.1
 planned_livestock[wool] feed_balance[concentrates] -6.549
 planned_livestock[wool] next_year[wool] 1
 planned_imports[wheat] planned_bill 0.0615
 planned_imports[wheat] need[wheat] 1
 planned_imports[rice] planned_bill 0.146
 planned_imports[rice] need[rice] 1
 planned_imports[coarse_grain] planned_bill 0.0446
 planned_imports[coarse_grain] need[coarse_grain] 1
 planned_imports[green_feed] not_traded 1
 planned_imports[green_feed] not_food[green_feed] 1
 planned_imports[protein_feed] planned_bill 0.212
 planned_imports[protein_feed] not_food[protein_feed] 1
 planned_imports[vegetable_oil] planned_bill 0.3456
 planned_imports[vegetable_oil] need[vegetable_oil] 1
 planned_imports[sugar] planned_bill 0.15104
 planned_imports[sugar] need[sugar] 1
 planned_imports[vegetables] planned_bill 0.22399999999999998
 planned_imports[vegetables] need[vegetables] 1
 planned_imports[potato] planned_bill 0.08832000000000001
 planned_imports[potato] need[potato] 1
 planned_imports[fruit] planned_bill 0.2304
 planned_imports[fruit] need[fruit] 1
 planned_imports[cotton] planned_bill 0.19440000000000002
 planned_imports[cotton] need[cotton] 1
 planned_imports[beef_and_mutton] planned_bill 0.982
 planned_imports[beef_and_mutton] next_year[beef_and_mutton] 0.5
 planned_imports[beef_and_mutton] meat_trade[beef_and_mutton,pork] 1
 planned_imports[beef_and_mutton] need[beef_and_mutton] 1
 planned_imports[pork] planned_bill 0.21462
 planned_imports[pork] next_year[pork] 0.5
 planned_imports[pork] meat_trade[beef_and_mutton,pork] -1.07
 planned_imports[pork] meat_trade[pork,poultry] 1
 planned_imports[pork] need[pork] 1
 planned_imports[poultry] planned_bill 0.26937
 planned_imports[poultry] next_year[poultry] 0.5
 planned_imports[poultry] meat_trade[pork,poultry] -0.0171
 planned_imports[poultry] need[poultry] 1
 planned_imports[dairy] planned_bill 0.07
 planned_imports[dairy] next_year[dairy] 0.5
 planned_imports[dairy] need[dairy] 1
 planned_imports[eggs] planned_bill 0.2409
 planned_imports[eggs] next_year[eggs] 0.5
 planned_imports[eggs] need[eggs] 1
 planned_imports[wool] planned_bill 1.00872
 planned_imports[wool] next_year[wool] 0.5
 planned_imports[wool] need[wool] 1
RHS
 RHS total_area 218646
 RHS inertia[wheat] 58869.1
 RHS inertia[rice] 601.398
 RHS inertia[coarse_grain] 57394.844
 RHS inertia[green_feed] 64680
 RHS inertia[protein_feed] 4132.4800000000005
 RHS inertia[vegetable_oil] 6792.1449999999995
 RHS inertia[sugar] 3556.812
 RHS inertia[vegetables] 1672.494
 RHS inertia[potato] 6818.1359999999995
 RHS inertia[fruit] 3552.6659999999997
 RHS inertia[cotton] 3084.06
 RHS fertiliser_use 410
 RHS feed_balance[feed_units] -125600
 RHS feed_balance[protein] -16380
 RHS meat_mix[beef_and_mutton,pork] 11700
 RHS meat_mix[pork,poultry] 5640
 RHS next_year[beef_and_mutton] 8429.28736
 RHS next_year[pork] 5515.78144
 RHS next_year[poultry] 2483.94848
 RHS next_year[dairy] 88249.36639999998
 RHS next_year[eggs] 3865.2598399999997
 RHS next_year[wool] 593.327904
 RHS need[wheat] 37248.47350000001
 RHS need[rice] 2165.4437000000003
 RHS need[coarse_grain] 11028.239880000001
 RHS need[vegetable_oil] 3235.950914
 RHS need[sugar] 13299.314980000001
 RHS need[vegetables] 30345.702800000003
 RHS need[potato] 33503.116500000004
 RHS need[fruit] 16252.222000000002
 RHS need[cotton] 6632.17737
 RHS need[beef_and_mutton] 758.9206700000013
 RHS need[pork] 285.46858000000066
 RHS need[poultry] 252.26161000000047
 RHS need[dairy] 7172.466140000004
 RHS need[eggs] 182.1610900000005
 RHS need[wool] 136.398953
RANGES
 RNG inertia[wheat] 5161.800000000003
 RNG inertia[rice] 129.20399999999995
 RNG inertia[coarse_grain] 4534.312000000005
 RNG inertia[green_feed] 2640
 RNG inertia[protein_feed] 1127.04
 RNG inertia[vegetable_oil] 405.71000000000004
 RNG inertia[sugar] 250.3760000000002
 RNG inertia[vegetables] 107.01199999999994
 RNG inertia[potato] 221.72800000000097
 RNG inertia[fruit] 280.6680000000006
 RNG inertia[cotton] 125.88000000000011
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
ENDATA
