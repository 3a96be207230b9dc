# Compare a scenario with the unshocked run of the same switches, which need not be the base table.

# Dollar imports cost a tenth more
scenario dear_imports {
    pwmd *= 1.1
    pwmbd *= 1.1
}

# Dollar export prices fall by a twentieth
scenario weak_exports {
    pwzd *= 0.95
}

# The dollar balance must improve by 2% of base dollar exports
scenario debt_service {
    btd0 += 0.02 * sum(earned0[i] for i in sector)
}

# The capital stock is a tenth larger
scenario more_capital {
    kt *= 1.1
}

# The return on labour cannot fall when imports become dearer, so employment gives way
scenario rigid_wages extends dear_imports {
    fix wg = wg0_used
    free lt
}

# Rouble trade is kept apart, at fixed volumes
scenario rouble_quotas {
    ktra = "two_areas"
    krtr = "constant_rate"
}

# Imports under those quotas cost a fifth more
scenario dear_quotas extends rouble_quotas {
    pwmr *= 1.2
    pwmbr *= 1.2
}
