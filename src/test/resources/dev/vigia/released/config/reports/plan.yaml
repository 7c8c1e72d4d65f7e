# The planning keys, each with one value.
kind: forecast
schedule: on arrival
data: {source: sales, value: [north, south, total], ignore: [rate]}
horizon: 6
model: naive
holidays: US
calendar: [working-days, easter]
leave-out: 2021-03..2021-05
shift: 2022-01
incomplete: last
doubtful-above: 4.5
floor: 0
cap: none
totals: [year, quarter, month, next-12-months, horizon]
year-starts: 1
budget: total=2025=30000
reconcile: bottom-up
events: {source: events}
adjustments: {source: adjustments}
track-record: 12
