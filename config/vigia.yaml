# Settings that all reports share. docs/configuration.md describes every key.

# organisation: Ministry of Health   # printed above the title; or one under each of pt and en
# logo: config/logo.png
# colour: 12355b
# time-zone: Europe/Lisbon           # default: the machine's
languages: [pt, en]
holidays: PT                         # a calendar in config/holidays, a file, or none
output: out
