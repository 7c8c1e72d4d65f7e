# The daily mortality bulletin. Paths start from the workspace; docs/configuration.md describes every key.
kind: mortality

# Replace these two simulated files with your own.
feed: examples/simulated-feed.csv         # deaths with the day they were reported: a file or a folder
history: examples/simulated-history.csv   # daily counts from before the feed; optional if the feed is over a year old

schedule: working days at 09:30           # or cron, or "on arrival"

max-delay: 14
suppress-below: 5

# baseline:
#   exclude:
#     - {name: influenza, from: 2012-01-23, to: 2012-03-25}
