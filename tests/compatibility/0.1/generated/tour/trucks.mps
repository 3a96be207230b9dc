NAME tour.trucks FREE
ROWS
 N fleet
 G enough
COLUMNS
 MARKER 'MARKER' 'INTORG'
 hired fleet 1
 hired enough 100
 MARKER 'MARKER' 'INTEND'
RHS
 RHS enough 480
BOUNDS
 LO BND hired 0
 PL BND hired
ENDATA
