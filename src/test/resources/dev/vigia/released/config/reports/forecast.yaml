kind: forecast
data: examples/simulated-indicators.csv
title: Forecast
labels: {cases: {pt: Casos, en: Cases}}
season: 7
cumulative: no
horizon: 7
model: drift
