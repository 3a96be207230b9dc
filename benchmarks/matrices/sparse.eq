# The IJKLM benchmark: a variable on the join of three sparse relations.
model sparse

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

var x[IJKLM] >= 0

minimize total: sum(cost[k, l, m] * x[i, j, k, l, m] for (i, j, k, l, m) in IJKLM)

cover[i in used]: sum(x[i, j, k, l, m] for (i, j, k, l, m) in IJKLM) >= 1
