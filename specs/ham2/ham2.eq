# Hungarian food and agriculture within a planned economy, after Csaki (1979), "Second Version of
# the Hungarian Agricultural Model (HAM-2)". Descriptions give the paper's symbols in brackets.
model ham2
time 1981 .. 1995

use "commodities.eq"
use "base_year.eq"

# GM-P: the government plans
use "goals.eq"
use "consumption_plan.eq"
use "production_plan.eq"
use "investment_plan.eq"

# P: producers decide
use "households.eq"
use "farms.eq"
use "farm_accounts.eq"
use "harvest.eq"
use "processing.eq"
use "processing_accounts.eq"
use "rest_of_economy.eq"
use "firm_investment.eq"

# CT: goods are consumed and traded
use "commitments.eq"
use "demand.eq"
use "exchange.eq"
use "adjustment.eq"
use "accounts.eq"

# GM-A: the government revises its instruments
use "growth_control.eq"
use "producer_prices.eq"
use "consumer_prices.eq"

# UD: resources and coefficients move on
use "demography.eq"
use "resources.eq"
use "plan_coefficients.eq"
use "technology.eq"

use "scenarios.eq"
use "reports.eq"
