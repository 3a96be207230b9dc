# Females of a deer herd by age.
model population
time 2020 .. 2060 : yr

set age = 0 .. 5                          # The last class holds all who are older

param fertility[age] >= 0                 # Daughters for each female
param survival[age] >= 0, <= 1
param cull[age](t) >= 0, <= 1, default 0

state females[age] : head

let survivors[a in age] : head = survival[a] * (1 - cull[a]) * females[a]
let births : head = sum(fertility[a] * females[a] for a in age)
let total : head = sum(females[a] for a in age)
let share[a in age] = females[a] / total
let growth = (births + sum(survivors[a] for a in age)) / total  # To next year

next females[0] = births
next females[a in 1 .. 4] = survivors[a - 1]
next females[5] = survivors[4] + survivors[5]

scenario hunting {
    cull[a in age if a >= 2](2030 ..) = 0.2
}

report herd {
    plot total
    table share, growth
}
