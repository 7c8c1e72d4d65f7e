kind: describe
data: {path: monthly.csv, value: north, period: month}
title: {pt: Calendário, en: Calendar}
holidays: PT
calendar: working-days
