kind: mortality
paused: yes
schedule: working days at 09:30
feed:
  path: deaths.csv
  rows: deaths
  date: death_date
  report-date: report_date
  column: {age: age}
  ignore: id
  where: {region: [north, south]}
history: history.csv
population: {source: population, decimal: point}
map: {path: regions.geojson, property: name}
excess-since: 2025-01-01
title: Regions
as-of: today
method: default
holidays: ST
suppress-below: 0
age-groups: 0
groups: {upper: north}
labels: {south: South}
baseline:
  method: serfling
  exclude: {from: 2024-01-10, to: 2024-01-20}
  weather: {source: weather}
  heat: {icaro: 1, one-district: 36.5, two-districts: "35,5"}
  find-excesses: yes
deliveries: {weeks: 8, share: 60%, fewest-deaths: 5, lag: 2}
