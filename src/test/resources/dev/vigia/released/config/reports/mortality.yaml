kind: mortality
company: Importer
schedule:
  when: working days at 09:30
  time-zone: Europe/Lisbon
  holidays: PT
  catch-up: all
  deadline: "11:00"
  settle: 30 seconds
  retries: 5
  back-off: 1 minute
  time-limit: 30 minutes
feed: deaths.csv
history: {path: history.csv, date: date, value: deaths, by: region, sheet: null, date-order: day-first, decimal: point}
title: {pt: Mortalidade, en: Mortality}
as-of: last-delivery
method: chain-ladder
max-delay: 7
suppress-below: 5
age-groups: [0, 65]
groups: {country: [north, south]}
labels: {north: {pt: Norte, en: North}}
baseline:
  years: 5
  exclude:
    - {name: influenza, from: 2024-01-10, to: 2024-01-20}
  weather: weather.csv
  find-excesses: no
