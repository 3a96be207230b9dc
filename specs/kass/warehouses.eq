# Warehouses are built or leased until there is as much space as the government wants.

param opening_capacity : kt >= 0
# Share of the missing space that is started in a year (C3)
param building_speed : 1/yr >= 0
param building_time : yr > 0              # Mean time to build or lease (DELWA)
param building_stages : 1 >= 1            # Order of that delay (KWAR)

state capacity : kt = opening_capacity    # Government warehouse space (CAPINV)

module warehouses {
    # Space started; none is given up (RWAREI, 23)
    let started : kt/yr = max(building_speed * (capacity_target - capacity), 0)

    # Space opened (RWAREO, 22)
    let completed : kt/yr = delay(started, building_time, building_stages)
    init completed = 0

    d/dt capacity = completed             # (21)

    # Empty warehouse space (EXICAP, 24 and 25)
    let spare_room : kt = capacity - sum(stock[i] for i in staple)
}
