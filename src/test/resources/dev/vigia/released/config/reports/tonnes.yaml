kind: prices
data:
  path: tonnes.csv
  column: [volume=delivered]
  volume-unit: tonnes
  prices-in: STN
  amounts: computed
where: kind=level
currency: STN
price-per: litres
density: {diesel: 0.84}
cents: no
settlements: {path: payments.csv}
rates: {EUR: {path: euro.csv, value: rate}}
repayments: repayments.csv
model: naive
policies: {paths: 100, months: 12}
