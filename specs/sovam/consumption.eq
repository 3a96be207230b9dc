# Consumption targets: the diet of the base year, moving along its trend.

param population(t) : m_people > 0
# Kilograms a head in the base year, industrial uses included
param diet[commodity] : kt/m_people >= 0
param diet_trend[commodity] : kt/m_people  # Its yearly change

# What the plan must provide (d*)
param target[i in commodity](t) : kt >= 0 = population * (diet[i] + diet_trend[i] * (t - base_year))
