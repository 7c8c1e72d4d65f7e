# The forecast bulletin. docs/configuration.md describes every key.
kind: forecast
data: examples/simulated-indicators.csv   # replace with your own: a date and a column for each series
horizon: 7
model: auto                               # or box-jenkins, holdout, or a model such as sarima(0,1,1)(0,1,1)
# totals: [year, next-12-months]          # for flows, such as sales; docs/planning.md has the keys for planners
labels:
  intensive_care: {pt: Doentes em cuidados intensivos, en: Patients in intensive care}
  cases: {pt: Novos casos, en: New cases}
