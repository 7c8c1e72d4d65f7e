# The planning keys as lists, with the name of a series in front.
kind: forecast
data: {path: monthly.csv, value: [north, south]}
horizon: 6
model: arima(0,1,0)
holidays: yes
calendar: [working-days]
regressors: rate
lag: [rate=1]
leave-out: [north=2021-Q1, 2021-06]
shift: [south=2022-01]
incomplete: [south=2025-06]
floor: [north=100, south=none]
cap: [north=9000]
totals: year
year-starts: 4
budget: [north=next-12-months=15000, south=year=14000]
reconcile: none
events: events.csv
scenarios: scenarios.csv
adjustments: adjustments.csv
track-record: 0
