# The exploratory report on a set of indicators. docs/configuration.md describes every key.
kind: describe
data: examples/simulated-indicators.csv
labels:
  intensive_care: {pt: Doentes em cuidados intensivos, en: Patients in intensive care}
  cases: {pt: Novos casos, en: New cases}
