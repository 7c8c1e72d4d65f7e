# The keys that take a number or a file, here with files.
kind: prices
data: {path: examples/simulated-shipments.csv, where: {product: [diesel, gasoline]}}
structure: STP
settlements: {source: payments, date-order: day-first}
rates: {EUR: euro.csv}
currency: STN
redenomination: {date: 2018-01-01, factor: 1000}
policy: levy
outlook:
  cif_usd: experts.csv
  exchange_rate: {path: exchange-outlook.csv, value: rate}
repayments: {source: repayments}
interest: 0.06
model: naive
policies: {paths: 100, months: 12}
