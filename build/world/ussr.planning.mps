NAME world.ussr.planning FREE
ROWS
 N ussr.planned_bill
 L ussr.total_area
 G ussr.inertia[wheat]
 G ussr.inertia[rice]
 G ussr.inertia[coarse_grain]
 G ussr.inertia[green_feed]
 G ussr.inertia[protein_feed]
 G ussr.inertia[vegetable_oil]
 G ussr.inertia[sugar]
 G ussr.inertia[vegetables]
 G ussr.inertia[potato]
 G ussr.inertia[fruit]
 G ussr.inertia[cotton]
 L ussr.fertiliser_use
 G ussr.no_way_back[wheat,improved]
 G ussr.no_way_back[wheat,intensive]
 G ussr.no_way_back[rice,improved]
 G ussr.no_way_back[rice,intensive]
 G ussr.no_way_back[coarse_grain,improved]
 G ussr.no_way_back[coarse_grain,intensive]
 G ussr.no_way_back[green_feed,improved]
 G ussr.no_way_back[green_feed,intensive]
 G ussr.no_way_back[protein_feed,improved]
 G ussr.no_way_back[protein_feed,intensive]
 G ussr.no_way_back[vegetable_oil,improved]
 G ussr.no_way_back[vegetable_oil,intensive]
 G ussr.no_way_back[sugar,improved]
 G ussr.no_way_back[sugar,intensive]
 G ussr.no_way_back[vegetables,improved]
 G ussr.no_way_back[vegetables,intensive]
 G ussr.no_way_back[potato,improved]
 G ussr.no_way_back[potato,intensive]
 G ussr.no_way_back[fruit,improved]
 G ussr.no_way_back[fruit,intensive]
 G ussr.no_way_back[cotton,improved]
 G ussr.no_way_back[cotton,intensive]
 G ussr.feed_balance[feed_units]
 G ussr.feed_balance[protein]
 G ussr.feed_balance[concentrates]
 E ussr.grain_for_feed[wheat]
 E ussr.grain_for_feed[rice]
 E ussr.not_fodder[vegetable_oil]
 E ussr.not_fodder[sugar]
 E ussr.not_fodder[vegetables]
 E ussr.not_fodder[fruit]
 E ussr.not_fodder[cotton]
 G ussr.meat_mix[beef_and_mutton,pork]
 G ussr.meat_mix[pork,poultry]
 G ussr.next_year[beef_and_mutton]
 G ussr.next_year[pork]
 G ussr.next_year[poultry]
 G ussr.next_year[dairy]
 G ussr.next_year[eggs]
 G ussr.next_year[wool]
 G ussr.meat_trade[beef_and_mutton,pork]
 G ussr.meat_trade[pork,poultry]
 E ussr.not_traded
 G ussr.need[wheat]
 G ussr.need[rice]
 G ussr.need[coarse_grain]
 G ussr.need[vegetable_oil]
 G ussr.need[sugar]
 G ussr.need[vegetables]
 G ussr.need[potato]
 G ussr.need[fruit]
 G ussr.need[cotton]
 G ussr.need[beef_and_mutton]
 G ussr.need[pork]
 G ussr.need[poultry]
 G ussr.need[dairy]
 G ussr.need[eggs]
 G ussr.need[wool]
 E ussr.not_food[green_feed]
 E ussr.not_food[protein_feed]
COLUMNS
 ussr.area[wheat,ordinary] ussr.total_area 1
 ussr.area[wheat,ordinary] ussr.inertia[wheat] 1
 ussr.area[wheat,ordinary] ussr.grain_for_feed[wheat] -0.7542991312320001
 ussr.area[wheat,ordinary] ussr.need[wheat] 1.2898635009616
 ussr.area[wheat,improved] ussr.total_area 1
 ussr.area[wheat,improved] ussr.inertia[wheat] 1
 ussr.area[wheat,improved] ussr.fertiliser_use 0.05
 ussr.area[wheat,improved] ussr.no_way_back[wheat,improved] 1
 ussr.area[wheat,improved] ussr.grain_for_feed[wheat] -0.8167415812320001
 ussr.area[wheat,improved] ussr.need[wheat] 1.4131974984616
 ussr.area[wheat,intensive] ussr.total_area 1
 ussr.area[wheat,intensive] ussr.inertia[wheat] 1
 ussr.area[wheat,intensive] ussr.fertiliser_use 0.1
 ussr.area[wheat,intensive] ussr.no_way_back[wheat,intensive] 1
 ussr.area[wheat,intensive] ussr.grain_for_feed[wheat] -0.854207051232
 ussr.area[wheat,intensive] ussr.need[wheat] 1.4871978969616
 ussr.area[rice,ordinary] ussr.total_area 1
 ussr.area[rice,ordinary] ussr.inertia[rice] 1
 ussr.area[rice,ordinary] ussr.need[rice] 2.5099371958000005
 ussr.area[rice,improved] ussr.total_area 1
 ussr.area[rice,improved] ussr.inertia[rice] 1
 ussr.area[rice,improved] ussr.fertiliser_use 0.05
 ussr.area[rice,improved] ussr.no_way_back[rice,improved] 1
 ussr.area[rice,improved] ussr.need[rice] 2.5099371958000005
 ussr.area[rice,intensive] ussr.total_area 1
 ussr.area[rice,intensive] ussr.inertia[rice] 1
 ussr.area[rice,intensive] ussr.fertiliser_use 0.1
 ussr.area[rice,intensive] ussr.no_way_back[rice,intensive] 1
 ussr.area[rice,intensive] ussr.need[rice] 2.5099371958000005
 ussr.area[coarse_grain,ordinary] ussr.total_area 1
 ussr.area[coarse_grain,ordinary] ussr.inertia[coarse_grain] 1
 ussr.area[coarse_grain,ordinary] ussr.need[coarse_grain] 1.22449023045996
 ussr.area[coarse_grain,improved] ussr.total_area 1
 ussr.area[coarse_grain,improved] ussr.inertia[coarse_grain] 1
 ussr.area[coarse_grain,improved] ussr.fertiliser_use 0.05
 ussr.area[coarse_grain,improved] ussr.no_way_back[coarse_grain,improved] 1
 ussr.area[coarse_grain,improved] ussr.need[coarse_grain] 1.3091487824599601
 ussr.area[coarse_grain,intensive] ussr.total_area 1
 ussr.area[coarse_grain,intensive] ussr.inertia[coarse_grain] 1
 ussr.area[coarse_grain,intensive] ussr.fertiliser_use 0.1
 ussr.area[coarse_grain,intensive] ussr.no_way_back[coarse_grain,intensive] 1
 ussr.area[coarse_grain,intensive] ussr.need[coarse_grain] 1.35994391365996
 ussr.area[green_feed,ordinary] ussr.total_area 1
 ussr.area[green_feed,ordinary] ussr.inertia[green_feed] 1
 ussr.area[green_feed,ordinary] ussr.not_food[green_feed] 10.16326988
 ussr.area[green_feed,improved] ussr.total_area 1
 ussr.area[green_feed,improved] ussr.inertia[green_feed] 1
 ussr.area[green_feed,improved] ussr.fertiliser_use 0.05
 ussr.area[green_feed,improved] ussr.no_way_back[green_feed,improved] 1
 ussr.area[green_feed,improved] ussr.not_food[green_feed] 11.04026988
 ussr.area[green_feed,intensive] ussr.total_area 1
 ussr.area[green_feed,intensive] ussr.inertia[green_feed] 1
 ussr.area[green_feed,intensive] ussr.fertiliser_use 0.1
 ussr.area[green_feed,intensive] ussr.no_way_back[green_feed,intensive] 1
 ussr.area[green_feed,intensive] ussr.not_food[green_feed] 11.56646988
 ussr.area[protein_feed,ordinary] ussr.total_area 1
 ussr.area[protein_feed,ordinary] ussr.inertia[protein_feed] 1
 ussr.area[protein_feed,ordinary] ussr.not_food[protein_feed] 0.23049605988
 ussr.area[protein_feed,improved] ussr.total_area 1
 ussr.area[protein_feed,improved] ussr.inertia[protein_feed] 1
 ussr.area[protein_feed,improved] ussr.fertiliser_use 0.05
 ussr.area[protein_feed,improved] ussr.no_way_back[protein_feed,improved] 1
 ussr.area[protein_feed,improved] ussr.not_food[protein_feed] 0.24559155988000003
 ussr.area[protein_feed,intensive] ussr.total_area 1
 ussr.area[protein_feed,intensive] ussr.inertia[protein_feed] 1
 ussr.area[protein_feed,intensive] ussr.fertiliser_use 0.1
 ussr.area[protein_feed,intensive] ussr.no_way_back[protein_feed,intensive] 1
 ussr.area[protein_feed,intensive] ussr.not_food[protein_feed] 0.25464885988
 ussr.area[vegetable_oil,ordinary] ussr.total_area 1
 ussr.area[vegetable_oil,ordinary] ussr.inertia[vegetable_oil] 1
 ussr.area[vegetable_oil,ordinary] ussr.feed_balance[protein] 0.20194365264
 ussr.area[vegetable_oil,ordinary] ussr.need[vegetable_oil] 0.5048591316
 ussr.area[vegetable_oil,improved] ussr.total_area 1
 ussr.area[vegetable_oil,improved] ussr.inertia[vegetable_oil] 1
 ussr.area[vegetable_oil,improved] ussr.fertiliser_use 0.05
 ussr.area[vegetable_oil,improved] ussr.no_way_back[vegetable_oil,improved] 1
 ussr.area[vegetable_oil,improved] ussr.feed_balance[protein] 0.21109165263999996
 ussr.area[vegetable_oil,improved] ussr.need[vegetable_oil] 0.5277291315999999
 ussr.area[vegetable_oil,intensive] ussr.total_area 1
 ussr.area[vegetable_oil,intensive] ussr.inertia[vegetable_oil] 1
 ussr.area[vegetable_oil,intensive] ussr.fertiliser_use 0.1
 ussr.area[vegetable_oil,intensive] ussr.no_way_back[vegetable_oil,intensive] 1
 ussr.area[vegetable_oil,intensive] ussr.feed_balance[protein] 0.21658045263999998
 ussr.area[vegetable_oil,intensive] ussr.need[vegetable_oil] 0.5414511315999999
 ussr.area[sugar,ordinary] ussr.total_area 1
 ussr.area[sugar,ordinary] ussr.inertia[sugar] 1
 ussr.area[sugar,ordinary] ussr.need[sugar] 2.258586446
 ussr.area[sugar,improved] ussr.total_area 1
 ussr.area[sugar,improved] ussr.inertia[sugar] 1
 ussr.area[sugar,improved] ussr.fertiliser_use 0.05
 ussr.area[sugar,improved] ussr.no_way_back[sugar,improved] 1
 ussr.area[sugar,improved] ussr.need[sugar] 2.390586446
 ussr.area[sugar,intensive] ussr.total_area 1
 ussr.area[sugar,intensive] ussr.inertia[sugar] 1
 ussr.area[sugar,intensive] ussr.fertiliser_use 0.1
 ussr.area[sugar,intensive] ussr.no_way_back[sugar,intensive] 1
 ussr.area[sugar,intensive] ussr.need[sugar] 2.4697864459999996
 ussr.area[vegetables,ordinary] ussr.total_area 1
 ussr.area[vegetables,ordinary] ussr.inertia[vegetables] 1
 ussr.area[vegetables,ordinary] ussr.need[vegetables] 15.2892676047046
 ussr.area[vegetables,improved] ussr.total_area 1
 ussr.area[vegetables,improved] ussr.inertia[vegetables] 1
 ussr.area[vegetables,improved] ussr.fertiliser_use 0.05
 ussr.area[vegetables,improved] ussr.no_way_back[vegetables,improved] 1
 ussr.area[vegetables,improved] ussr.need[vegetables] 16.236916969704602
 ussr.area[vegetables,intensive] ussr.total_area 1
 ussr.area[vegetables,intensive] ussr.inertia[vegetables] 1
 ussr.area[vegetables,intensive] ussr.fertiliser_use 0.1
 ussr.area[vegetables,intensive] ussr.no_way_back[vegetables,intensive] 1
 ussr.area[vegetables,intensive] ussr.need[vegetables] 16.805506588704603
 ussr.area[potato,ordinary] ussr.total_area 1
 ussr.area[potato,ordinary] ussr.inertia[potato] 1
 ussr.area[potato,ordinary] ussr.need[potato] 8.83525706272858
 ussr.area[potato,improved] ussr.total_area 1
 ussr.area[potato,improved] ussr.inertia[potato] 1
 ussr.area[potato,improved] ussr.fertiliser_use 0.05
 ussr.area[potato,improved] ussr.no_way_back[potato,improved] 1
 ussr.area[potato,improved] ussr.need[potato] 9.28688752072858
 ussr.area[potato,intensive] ussr.total_area 1
 ussr.area[potato,intensive] ussr.inertia[potato] 1
 ussr.area[potato,intensive] ussr.fertiliser_use 0.1
 ussr.area[potato,intensive] ussr.no_way_back[potato,intensive] 1
 ussr.area[potato,intensive] ussr.need[potato] 9.55786579552858
 ussr.area[fruit,ordinary] ussr.total_area 1
 ussr.area[fruit,ordinary] ussr.inertia[fruit] 1
 ussr.area[fruit,ordinary] ussr.need[fruit] 4.5257496178208605
 ussr.area[fruit,improved] ussr.total_area 1
 ussr.area[fruit,improved] ussr.inertia[fruit] 1
 ussr.area[fruit,improved] ussr.fertiliser_use 0.05
 ussr.area[fruit,improved] ussr.no_way_back[fruit,improved] 1
 ussr.area[fruit,improved] ussr.need[fruit] 4.79202505582086
 ussr.area[fruit,intensive] ussr.total_area 1
 ussr.area[fruit,intensive] ussr.inertia[fruit] 1
 ussr.area[fruit,intensive] ussr.fertiliser_use 0.1
 ussr.area[fruit,intensive] ussr.no_way_back[fruit,intensive] 1
 ussr.area[fruit,intensive] ussr.need[fruit] 4.951790318620859
 ussr.area[cotton,ordinary] ussr.total_area 1
 ussr.area[cotton,ordinary] ussr.inertia[cotton] 1
 ussr.area[cotton,ordinary] ussr.feed_balance[protein] 0.30937200000000004
 ussr.area[cotton,ordinary] ussr.need[cotton] 3.0937200000000002
 ussr.area[cotton,improved] ussr.total_area 1
 ussr.area[cotton,improved] ussr.inertia[cotton] 1
 ussr.area[cotton,improved] ussr.fertiliser_use 0.05
 ussr.area[cotton,improved] ussr.no_way_back[cotton,improved] 1
 ussr.area[cotton,improved] ussr.feed_balance[protein] 0.30937200000000004
 ussr.area[cotton,improved] ussr.need[cotton] 3.0937200000000002
 ussr.area[cotton,intensive] ussr.total_area 1
 ussr.area[cotton,intensive] ussr.inertia[cotton] 1
 ussr.area[cotton,intensive] ussr.fertiliser_use 0.1
 ussr.area[cotton,intensive] ussr.no_way_back[cotton,intensive] 1
 ussr.area[cotton,intensive] ussr.feed_balance[protein] 0.30937200000000004
 ussr.area[cotton,intensive] ussr.need[cotton] 3.0937200000000002
 ussr.planned_feed[wheat] ussr.feed_balance[feed_units] 1.15
 ussr.planned_feed[wheat] ussr.feed_balance[protein] 0.12
 ussr.planned_feed[wheat] ussr.feed_balance[concentrates] 1
 ussr.planned_feed[wheat] ussr.grain_for_feed[wheat] 1
 ussr.planned_feed[wheat] ussr.need[wheat] -1
 ussr.planned_feed[rice] ussr.feed_balance[feed_units] 1.1
 ussr.planned_feed[rice] ussr.feed_balance[protein] 0.07
 ussr.planned_feed[rice] ussr.feed_balance[concentrates] 1
 ussr.planned_feed[rice] ussr.grain_for_feed[rice] 1
 ussr.planned_feed[rice] ussr.need[rice] -1
 ussr.planned_feed[coarse_grain] ussr.feed_balance[feed_units] 1.1
 ussr.planned_feed[coarse_grain] ussr.feed_balance[protein] 0.105
 ussr.planned_feed[coarse_grain] ussr.feed_balance[concentrates] 1
 ussr.planned_feed[coarse_grain] ussr.need[coarse_grain] -1
 ussr.planned_feed[green_feed] ussr.feed_balance[feed_units] 0.18
 ussr.planned_feed[green_feed] ussr.feed_balance[protein] 0.028
 ussr.planned_feed[green_feed] ussr.not_food[green_feed] -1
 ussr.planned_feed[protein_feed] ussr.feed_balance[feed_units] 2.5
 ussr.planned_feed[protein_feed] ussr.feed_balance[protein] 1
 ussr.planned_feed[protein_feed] ussr.not_food[protein_feed] -1
 ussr.planned_feed[vegetable_oil] ussr.not_fodder[vegetable_oil] 1
 ussr.planned_feed[vegetable_oil] ussr.need[vegetable_oil] -1
 ussr.planned_feed[sugar] ussr.not_fodder[sugar] 1
 ussr.planned_feed[sugar] ussr.need[sugar] -1
 ussr.planned_feed[vegetables] ussr.not_fodder[vegetables] 1
 ussr.planned_feed[vegetables] ussr.need[vegetables] -1
 ussr.planned_feed[potato] ussr.feed_balance[feed_units] 0.3
 ussr.planned_feed[potato] ussr.feed_balance[protein] 0.02
 ussr.planned_feed[potato] ussr.need[potato] -1
 ussr.planned_feed[fruit] ussr.not_fodder[fruit] 1
 ussr.planned_feed[fruit] ussr.need[fruit] -1
 ussr.planned_feed[cotton] ussr.not_fodder[cotton] 1
 ussr.planned_feed[cotton] ussr.need[cotton] -1
 ussr.planned_livestock[beef_and_mutton] ussr.feed_balance[feed_units] -18
 ussr.planned_livestock[beef_and_mutton] ussr.feed_balance[protein] -2.43
 ussr.planned_livestock[beef_and_mutton] ussr.feed_balance[concentrates] -3.275
 ussr.planned_livestock[beef_and_mutton] ussr.meat_mix[beef_and_mutton,pork] 1
 ussr.planned_livestock[beef_and_mutton] ussr.next_year[beef_and_mutton] 0.9894
 ussr.planned_livestock[pork] ussr.feed_balance[feed_units] -10
 ussr.planned_livestock[pork] ussr.feed_balance[protein] -1.35
 ussr.planned_livestock[pork] ussr.feed_balance[concentrates] -7.277
 ussr.planned_livestock[pork] ussr.meat_mix[beef_and_mutton,pork] 1
 ussr.planned_livestock[pork] ussr.meat_mix[pork,poultry] 1
 ussr.planned_livestock[pork] ussr.next_year[pork] 0.98925
 ussr.planned_livestock[poultry] ussr.feed_balance[feed_units] -6
 ussr.planned_livestock[poultry] ussr.feed_balance[protein] -0.81
 ussr.planned_livestock[poultry] ussr.feed_balance[concentrates] -4.912
 ussr.planned_livestock[poultry] ussr.meat_mix[pork,poultry] 1
 ussr.planned_livestock[poultry] ussr.next_year[poultry] 1
 ussr.planned_livestock[dairy] ussr.feed_balance[feed_units] -1.45
 ussr.planned_livestock[dairy] ussr.feed_balance[protein] -0.1958
 ussr.planned_livestock[dairy] ussr.feed_balance[concentrates] -0.2902
 ussr.planned_livestock[dairy] ussr.next_year[dairy] 0.8705700000000001
 ussr.planned_livestock[eggs] ussr.feed_balance[feed_units] -4
 ussr.planned_livestock[eggs] ussr.feed_balance[protein] -0.54
 ussr.planned_livestock[eggs] ussr.feed_balance[concentrates] -3.275
 ussr.planned_livestock[eggs] ussr.next_year[eggs] 0.91594
 ussr.planned_livestock[wool] ussr.feed_balance[feed_units] -60
 ussr.planned_livestock[wool] ussr.feed_balance[protein] -8.1
 ussr.planned_livestock[wool] ussr.feed_balance[concentrates] -6.549
 ussr.planned_livestock[wool] ussr.next_year[wool] 1
 ussr.planned_imports[wheat] ussr.planned_bill 0.0615
 ussr.planned_imports[wheat] ussr.need[wheat] 1
 ussr.planned_imports[rice] ussr.planned_bill 0.146
 ussr.planned_imports[rice] ussr.need[rice] 1
 ussr.planned_imports[coarse_grain] ussr.planned_bill 0.0446
 ussr.planned_imports[coarse_grain] ussr.need[coarse_grain] 1
 ussr.planned_imports[green_feed] ussr.not_traded 1
 ussr.planned_imports[green_feed] ussr.not_food[green_feed] 1
 ussr.planned_imports[protein_feed] ussr.planned_bill 0.212
 ussr.planned_imports[protein_feed] ussr.not_food[protein_feed] 1
 ussr.planned_imports[vegetable_oil] ussr.planned_bill 0.3456
 ussr.planned_imports[vegetable_oil] ussr.need[vegetable_oil] 1
 ussr.planned_imports[sugar] ussr.planned_bill 0.15104
 ussr.planned_imports[sugar] ussr.need[sugar] 1
 ussr.planned_imports[vegetables] ussr.planned_bill 0.22399999999999998
 ussr.planned_imports[vegetables] ussr.need[vegetables] 1
 ussr.planned_imports[potato] ussr.planned_bill 0.08832000000000001
 ussr.planned_imports[potato] ussr.need[potato] 1
 ussr.planned_imports[fruit] ussr.planned_bill 0.2304
 ussr.planned_imports[fruit] ussr.need[fruit] 1
 ussr.planned_imports[cotton] ussr.planned_bill 0.19440000000000002
 ussr.planned_imports[cotton] ussr.need[cotton] 1
 ussr.planned_imports[beef_and_mutton] ussr.planned_bill 0.982
 ussr.planned_imports[beef_and_mutton] ussr.next_year[beef_and_mutton] 0.5
 ussr.planned_imports[beef_and_mutton] ussr.meat_trade[beef_and_mutton,pork] 1
 ussr.planned_imports[beef_and_mutton] ussr.need[beef_and_mutton] 1
 ussr.planned_imports[pork] ussr.planned_bill 0.21462
 ussr.planned_imports[pork] ussr.next_year[pork] 0.5
 ussr.planned_imports[pork] ussr.meat_trade[beef_and_mutton,pork] -1.07
 ussr.planned_imports[pork] ussr.meat_trade[pork,poultry] 1
 ussr.planned_imports[pork] ussr.need[pork] 1
 ussr.planned_imports[poultry] ussr.planned_bill 0.26937
 ussr.planned_imports[poultry] ussr.next_year[poultry] 0.5
 ussr.planned_imports[poultry] ussr.meat_trade[pork,poultry] -0.0171
 ussr.planned_imports[poultry] ussr.need[poultry] 1
 ussr.planned_imports[dairy] ussr.planned_bill 0.07
 ussr.planned_imports[dairy] ussr.next_year[dairy] 0.5
 ussr.planned_imports[dairy] ussr.need[dairy] 1
 ussr.planned_imports[eggs] ussr.planned_bill 0.2409
 ussr.planned_imports[eggs] ussr.next_year[eggs] 0.5
 ussr.planned_imports[eggs] ussr.need[eggs] 1
 ussr.planned_imports[wool] ussr.planned_bill 1.00872
 ussr.planned_imports[wool] ussr.next_year[wool] 0.5
 ussr.planned_imports[wool] ussr.need[wool] 1
RHS
 RHS ussr.total_area 218646
 RHS ussr.inertia[wheat] 58869.1
 RHS ussr.inertia[rice] 601.398
 RHS ussr.inertia[coarse_grain] 57394.844
 RHS ussr.inertia[green_feed] 64680
 RHS ussr.inertia[protein_feed] 4132.4800000000005
 RHS ussr.inertia[vegetable_oil] 6792.1449999999995
 RHS ussr.inertia[sugar] 3556.812
 RHS ussr.inertia[vegetables] 1672.494
 RHS ussr.inertia[potato] 6818.1359999999995
 RHS ussr.inertia[fruit] 3552.6659999999997
 RHS ussr.inertia[cotton] 3084.06
 RHS ussr.fertiliser_use 410
 RHS ussr.feed_balance[feed_units] -125600
 RHS ussr.feed_balance[protein] -16380
 RHS ussr.meat_mix[beef_and_mutton,pork] 11700
 RHS ussr.meat_mix[pork,poultry] 5640
 RHS ussr.next_year[beef_and_mutton] 8429.28736
 RHS ussr.next_year[pork] 5515.78144
 RHS ussr.next_year[poultry] 2483.94848
 RHS ussr.next_year[dairy] 88249.36639999998
 RHS ussr.next_year[eggs] 3865.2598399999997
 RHS ussr.next_year[wool] 593.327904
 RHS ussr.need[wheat] 37248.47350000001
 RHS ussr.need[rice] 2165.4437000000003
 RHS ussr.need[coarse_grain] 11028.239880000001
 RHS ussr.need[vegetable_oil] 3235.950914
 RHS ussr.need[sugar] 13299.314980000001
 RHS ussr.need[vegetables] 30345.702800000003
 RHS ussr.need[potato] 33503.116500000004
 RHS ussr.need[fruit] 16252.222000000002
 RHS ussr.need[cotton] 6632.17737
 RHS ussr.need[beef_and_mutton] 758.9206700000013
 RHS ussr.need[pork] 285.46858000000066
 RHS ussr.need[poultry] 252.26161000000047
 RHS ussr.need[dairy] 7172.466140000004
 RHS ussr.need[eggs] 182.1610900000005
 RHS ussr.need[wool] 136.398953
RANGES
 RNG ussr.inertia[wheat] 5161.800000000003
 RNG ussr.inertia[rice] 129.20399999999995
 RNG ussr.inertia[coarse_grain] 4534.312000000005
 RNG ussr.inertia[green_feed] 2640
 RNG ussr.inertia[protein_feed] 1127.04
 RNG ussr.inertia[vegetable_oil] 405.71000000000004
 RNG ussr.inertia[sugar] 250.3760000000002
 RNG ussr.inertia[vegetables] 107.01199999999994
 RNG ussr.inertia[potato] 221.72800000000097
 RNG ussr.inertia[fruit] 280.6680000000006
 RNG ussr.inertia[cotton] 125.88000000000011
BOUNDS
 LO BND ussr.planned_livestock[beef_and_mutton] 7494
 PL BND ussr.planned_livestock[beef_and_mutton]
 LO BND ussr.planned_livestock[pork] 5183
 PL BND ussr.planned_livestock[pork]
 LO BND ussr.planned_livestock[poultry] 2136
 PL BND ussr.planned_livestock[poultry]
 LO BND ussr.planned_livestock[dairy] 90888
 PL BND ussr.planned_livestock[dairy]
 LO BND ussr.planned_livestock[eggs] 3866
 PL BND ussr.planned_livestock[eggs]
 LO BND ussr.planned_livestock[wool] 443
 PL BND ussr.planned_livestock[wool]
 LO BND ussr.planned_imports[wheat] -6316
 PL BND ussr.planned_imports[wheat]
 LO BND ussr.planned_imports[coarse_grain] -3039
 PL BND ussr.planned_imports[coarse_grain]
 LO BND ussr.planned_imports[cotton] -2887
 PL BND ussr.planned_imports[cotton]
ENDATA
