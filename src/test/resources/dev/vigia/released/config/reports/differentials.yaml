kind: prices
data: differentials.csv
holds: differential
where: {kind: level}
model: naive
