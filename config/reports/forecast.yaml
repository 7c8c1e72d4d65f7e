# The forecast bulletin. docs/configuration.md describes every key.
kind: forecast
data: examples/simulated-indicators.csv   # replace with your own: a date and a column for each series
horizon: 7
model: auto                               # or box-jenkins, holdout, or a model such as sarima(0,1,1)(0,1,1)
labels:
  intensive_care: {pt: Doentes em cuidados intensivos, en: Patients in intensive care}
  cases: {pt: Novos casos, en: New cases}
