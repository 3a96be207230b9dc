NAME tour.blend FREE
ROWS
 N distance
 E whole
COLUMNS
 part[wheat] distance -2
 part[wheat] whole 1
 part[rye] distance -4
 part[rye] whole 1
 part[hay] distance -6
 part[hay] whole 1
 _const distance 14
RHS
 RHS whole 1
BOUNDS
 FR BND part[wheat]
 FR BND part[rye]
 FR BND part[hay]
 FX BND _const 1
QUADOBJ
 part[wheat] part[wheat] 2
 part[rye] part[rye] 2
 part[hay] part[hay] 2
ENDATA
