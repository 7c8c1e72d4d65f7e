kind: describe
data:
  path: legacy.csv
  encoding: windows-1252
  header-row: 2
  date-order: month-first
  decimal: comma
  where: [serviço=urgência, serviço=todos]
  by: serviço
  total: serviço=none
  missing: [-999, 99999]
  absent: zero
  per: week
  weeks: sunday
holidays: no
