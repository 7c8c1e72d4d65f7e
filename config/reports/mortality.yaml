# The mortality bulletin, for deaths by day, week or month. Paths start from the workspace; docs/configuration.md describes every key.
kind: mortality

# Replace these simulated files with your own. Only the feed is required.
feed: examples/simulated-feed.csv         # deaths with the day they were reported: a file or a folder
history: examples/simulated-history.csv   # daily counts from before the feed; optional if the feed is over a year old
population: examples/simulated-population.csv   # a file or a number, for rates per 100,000
map: examples/simulated-country.geojson         # the shapes of the regions

schedule: working days at 09:30           # or cron, or "on arrival"

max-delay: 14
suppress-below: 5

# baseline:
#   exclude:
#     - {name: influenza, from: 2012-01-23, to: 2012-03-25}
