# Zalai's family of general equilibrium models of an open economy that trades in dollars and roubles.
model humus

use "switches.eq"
use "inputs.eq"
use "calibration.eq"
use "equilibrium.eq"
use "accounts.eq"
use "indicators.eq"
use "reports.eq"
use "scenarios.eq"
