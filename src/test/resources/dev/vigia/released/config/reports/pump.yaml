kind: prices
data: pump.csv
real: cost
selling: price
where: {kind: level}
freeze: 2023-06-01
volume: 1000
cents: yes
opening: -10
model: naive
policies: {paths: 100}
