kind: prices
company: Importer
data: examples/simulated-shipments.csv
structure: STP
settlements: examples/simulated-settlements.csv
opening: {diesel: -1000}
outside-scheme: [jet]
currency: STN
redenomination: {date: 2018-01-01, factor: 1000}
second-currency: {code: EUR, rate: 24.5}
debt-limit: 250000000
model: naive
statement-from: 2025-01-01
title: Fuel
labels: {utility: {pt: Empresa de eletricidade, en: Power utility}}
policies:
  average-months: 3
  cap: 3%
  trigger: 10%
  band: 15%
  levy-months: 24
  elasticity: 0
  months: 12
  paths: 100
  seed: 1
  world-shock: 30%
  currency-shock: 10%
