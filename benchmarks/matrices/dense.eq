# Two free variables and two rows for each cell of a square.
model dense

set side
param rhs[side]

var x[side, side]
var y[side, side]

minimize cost: sum(2 * x[i, j] + y[i, j] for i in side for j in side)

gap[i in side, j in side]: x[i, j] - y[i, j] >= rhs[i]
total[i in side, j in side]: x[i, j] + y[i, j] >= 0
