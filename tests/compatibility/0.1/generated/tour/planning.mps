* maximisation: the objective is negated
NAME tour.planning FREE
ROWS
 N revenue
 L room[north]
 L room[south]
 G slowly[north,wheat]
 G slowly[north,rye]
 G slowly[south,wheat]
 G slowly[south,hay]
COLUMNS
 area[north,wheat] revenue -30
 area[north,wheat] room[north] 1
 area[north,wheat] slowly[north,wheat] 1
 area[north,rye] revenue -18
 area[north,rye] room[north] 1
 area[north,rye] slowly[north,rye] 1
 area[south,wheat] revenue -40
 area[south,wheat] room[south] 1
 area[south,wheat] slowly[south,wheat] 1
 area[south,hay] revenue -20
 area[south,hay] room[south] 1
 area[south,hay] slowly[south,hay] 1
RHS
 RHS room[north] 100
 RHS room[south] 50
 RHS slowly[north,wheat] 40
 RHS slowly[north,rye] 40
 RHS slowly[south,wheat] 20
 RHS slowly[south,hay] 20
RANGES
 RNG slowly[north,wheat] 20
 RNG slowly[north,rye] 20
 RNG slowly[south,wheat] 10
 RNG slowly[south,hay] 10
ENDATA
