param offer = 1
let demand = 10 / sqrt(offer)
