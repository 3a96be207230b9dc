# The USSR deals in the world's own commodities and dollars, and its trade always balances.

use "../sovam/sovam.eq" as ussr {
    world_price[g in traded] = price[g]
}

let net_imports["ussr", g in traded] = ussr.net_imports[g]
