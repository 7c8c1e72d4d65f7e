# The keys that take a number or a file, here with numbers.
kind: prices
data: examples/simulated-sales.csv
series:
  cif_usd: examples/simulated-world-prices.csv
  exchange_rate: {path: examples/simulated-exchange-rates.csv, value: exchange_rate}
  selling_price: examples/simulated-decrees.csv
structure: config/price-structures/STP.csv
settlements: payments.csv
rates: {EUR: 24.5}
outside-scheme: jet
currency: STN
redenomination:
  - {date: 2018-01-01, factor: 1000}
policy: moving-band
outlook: {cif_usd: 0.5/0.7/1.1, exchange_rate: 23}
repayments: 1000000
interest: 6%
old-after: 90
model: naive
title: {pt: Perspetivas, en: Outlook}
labels: {diesel: Gas oil}
policies: {paths: 100, months: 12, moving-band: 4%, band-months: 3, bad-case: 10%, elasticity: -0.2, cap: 0.05}
