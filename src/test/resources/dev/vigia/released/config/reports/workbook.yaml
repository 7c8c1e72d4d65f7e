kind: forecast
data: {path: running.xlsx, sheet: Totals, cumulative: yes}
horizon: 3
model: arima(0,1,0)
holidays: holidays.csv
budget: {2025-07: 1500}
