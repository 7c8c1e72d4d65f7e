# The planning keys as blocks.
kind: forecast
data: {path: monthly.csv, value: [north, south]}
horizon: 6
model: arima(0,1,0)
regressors: [rate]
lag: {rate: 1}
leave-out: {north: [2021-03, 2021-06], south: 2021}
shift: {south: 2022-01}
incomplete: {south: last}
floor: {north: 100, south: none}
cap: {north: 9000}
budget: {south: {2025-Q3: 4000}, north: {2025: 15000}}
reconcile: mint
scenarios: {source: scenarios}
