# The dense workload with every number different, the worst case for a text writer.
model dense_distinct

set side
param rhs[side]
param noise[n in 1 .. 7, side, side]

var x[side, side]
var y[side, side]

minimize cost:
    sum(2 * noise[1, i, j] * x[i, j] + noise[2, i, j] * y[i, j] for i in side for j in side)

gap[i in side, j in side]:
    noise[3, i, j] * x[i, j] - noise[4, i, j] * y[i, j] >= noise[5, i, j] * rhs[i]
total[i in side, j in side]: noise[6, i, j] * x[i, j] + noise[7, i, j] * y[i, j] >= 0
