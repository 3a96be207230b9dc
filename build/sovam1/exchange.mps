NAME sovam1.exchange FREE
ROWS
 N disappointment
 L hard_currency
COLUMNS
 net_imports[wheat] disappointment -0.1244
 net_imports[wheat] hard_currency 0.0622
 net_imports[rice] disappointment -0.326
 net_imports[rice] hard_currency 0.163
 net_imports[coarse_grain] disappointment -0.093
 net_imports[coarse_grain] hard_currency 0.0465
 net_imports[beef_and_mutton] disappointment -1.758
 net_imports[beef_and_mutton] hard_currency 0.879
 net_imports[dairy] disappointment -0.14
 net_imports[dairy] hard_currency 0.07
 net_imports[other_animal] disappointment -4.48
 net_imports[other_animal] hard_currency 2.24
 net_imports[protein_feed] disappointment -0.408
 net_imports[protein_feed] hard_currency 0.204
 net_imports[other_food] disappointment -1.9820000000000002
 net_imports[other_food] hard_currency 0.991
 net_imports[non_food] disappointment 1.966
 net_imports[non_food] hard_currency 0.983
 _const disappointment 5585.594876522312
RHS
 RHS hard_currency 4200
BOUNDS
 LO BND net_imports[non_food] -729.4497971290627
 PL BND net_imports[non_food]
 FX BND _const 1
QUADOBJ
 net_imports[wheat] net_imports[wheat] 1.979633576234519e-05
 net_imports[rice] net_imports[rice] 0.0005078789106999547
 net_imports[coarse_grain] net_imports[coarse_grain] 1.6491579805861244e-06
 net_imports[beef_and_mutton] net_imports[beef_and_mutton] 0.005514667876609326
 net_imports[dairy] net_imports[dairy] 0.00011199678546349621
 net_imports[other_animal] net_imports[other_animal] 0.07539050699551843
 net_imports[protein_feed] net_imports[protein_feed] 0.0004302939683774138
 net_imports[other_food] net_imports[other_food] 0.0013880260418381043
 net_imports[non_food] net_imports[non_food] 0.005390364101101127
ENDATA
