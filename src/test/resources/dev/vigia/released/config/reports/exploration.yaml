kind: describe
data: data/beds.csv
title: Beds
labels: {beds: Beds}
season: 7
cumulative: no
