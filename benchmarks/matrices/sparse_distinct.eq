# The sparse workload with every number different.
model sparse_distinct

set I
set J
set K
set L
set M
set IJK within (I, J, K)
set JKL within (J, K, L)
set KLM within (K, L, M)
set IJKLM = {(i, j, k, l, m) for (i, j, k) in IJK for (j, k, l) in JKL for (k, l, m) in KLM}
set used = {i for (i, j, k, l, m) in IJKLM}

param cost[KLM]

let price[(i, j, k, l, m) in IJKLM] = cost[k, l, m] * uniform(1, 1.01)
let weight[IJKLM] = uniform(1, 1.01)

var x[IJKLM] >= 0

minimize total: sum(price[i, j, k, l, m] * x[i, j, k, l, m] for (i, j, k, l, m) in IJKLM)

cover[i in used]:
    sum(weight[i, j, k, l, m] * x[i, j, k, l, m] for (i, j, k, l, m) in IJKLM) >= uniform(1, 1.01)
