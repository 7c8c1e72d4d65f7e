kind: forecast
data: {path: visits.csv, date: date, value: visits, by: ward}
horizon: 2
model: arima(0,1,0)
regressors: [staff]
holidays: no
