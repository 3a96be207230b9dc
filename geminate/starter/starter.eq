# Which crops should a farm sow, on the land and labour that it has?
model starter

set crop

param land : ha >= 0                      # Area that can be sown
param labour : day >= 0                   # Work available in the season
param price[crop] : usd/t >= 0
param yield[crop] : t/ha >= 0
param work[crop] : day/ha >= 0

module planning {
    var area[crop] : ha >= 0              # Area sown

    maximize income: sum(price[i] * yield[i] * area[i] for i in crop)

    field: sum(area[i] for i in crop) <= land
    hands: sum(work[i] * area[i] for i in crop) <= labour
}

let land_value : usd/ha = dual(field)     # What one more hectare would earn

scenario dear_wheat {
    price["wheat"] *= 1.5
}

# The best plan
report plan {
    table area
    table income, land_value
}
