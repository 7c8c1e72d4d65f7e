kind: mortality
schedule: {when: on arrival, deadline: "10:00", catch-up: none}
feed:
  path: weekly.csv
  rows: counts
  report-date: none
  period: week
  weeks: iso
  week-date: end
  by: [region]
  value: [deaths]
  total: {region: all}
  absent: unknown
  missing: -999
  cumulative: no
population: 2000000
map: regions.geojson
holidays: none
baseline: {method: euromomo}
deliveries: {share: 50, lag: 3}
