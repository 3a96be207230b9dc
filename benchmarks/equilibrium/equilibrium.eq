# An open economy of n sectors and 10 n + 3 unknowns, started at its base while import prices rise.
model equilibrium

set sector
param a[sector, sector]                   # Composite good per unit of output
param v[sector]                           # Value added per unit of output
param theta[sector]                       # Labour's share of value added
param delta[sector]                       # Import share of the composite good
param beta[sector]                        # Budget share
param sigma[sector]                       # Elasticity between labour and capital
param eta[sector]                         # Elasticity between imports and home goods
param epsilon[sector]                     # Elasticity of export demand
param pm[sector]                          # Import price
param z0[sector]                          # Base output
param q0[sector]                          # Base use of the composite good
param e0[sector]                          # Base exports
param y0                                  # Base income
param labour
param capital
param transfer

function ces(share, first, second, e) =
    (share * first^(1 - e) + (1 - share) * second^(1 - e))^(1 / (1 - e))

module markets {
    var pv[sector] start 1
    var px[sector] start 1
    var pq[sector] start 1
    var Z[i in sector] start z0[i]
    var L[i in sector] start theta[i] * v[i] * z0[i]
    var K[i in sector] start (1 - theta[i]) * v[i] * z0[i]
    var Q[i in sector] start q0[i]
    var M[i in sector] start delta[i] * q0[i]
    var E[i in sector] start e0[i]
    var C[i in sector] start beta[i] * y0
    var w start 1
    var r start 1
    var Y start y0

    value_added[i in sector]: pv[i] == ces(theta[i], w, r, sigma[i])
    cost[j in sector]: px[j] == v[j] * pv[j] + sum(a[i, j] * pq[i] for i in sector)
    composite[i in sector]: pq[i] == ces(delta[i], pm[i], px[i], eta[i])
    home[i in sector]: Z[i] - E[i] == (1 - delta[i]) * Q[i] * (pq[i] / px[i])^eta[i]
    jobs[i in sector]: L[i] == theta[i] * v[i] * Z[i] * (pv[i] / w)^sigma[i]
    machines[i in sector]: K[i] == (1 - theta[i]) * v[i] * Z[i] * (pv[i] / r)^sigma[i]
    use[i in sector]: Q[i] == sum(a[i, j] * Z[j] for j in sector) + C[i]
    imports[i in sector]: M[i] == delta[i] * Q[i] * (pq[i] / pm[i])^eta[i]
    exports[i in sector]: E[i] == e0[i] * px[i]^-epsilon[i]
    consumption[i in sector]: C[i] == beta[i] * Y / pq[i]
    labour_market: sum(L[i] for i in sector) == labour
    capital_market: sum(K[i] for i in sector) == capital
    income: Y == w * labour + r * capital + transfer
}
