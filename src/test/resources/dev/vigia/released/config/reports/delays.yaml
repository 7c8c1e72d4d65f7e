kind: mortality
feed: {path: delays.csv, across: delays}
population: people.csv
method: uncorrected
max-delay: 2
holidays: holidays.csv
