# The ministry's brief and the company's statement on fuel prices. docs/configuration.md describes every key.
kind: prices
schedule: first working day of the month at 08:00
company: Importer              # only recipients of this company get the statement
data: examples/simulated-sales.csv
series:                        # a dated file for each input of the structure, and one for the decreed prices
  cif_usd: examples/simulated-world-prices.csv
  exchange_rate: examples/simulated-exchange-rates.csv
  selling_price: examples/simulated-decrees.csv
structure: STP                 # a file in config/price-structures; its rates are illustrative
settlements: examples/simulated-settlements.csv
outside-scheme: [jet]
currency: STN
redenomination: {date: 2018-01-01, factor: 1000}
second-currency: {code: EUR, rate: 24.5}
debt-limit: 250000000
model: box-jenkins
labels:
  utility: {pt: Empresa de eletricidade, en: Power utility}
