# Settings that all reports share. docs/configuration.md describes every key.

# organisation: Ministry of Health   # printed above the title; or one under each of pt and en
languages: [pt, en]
holidays: PT                         # a calendar in config/holidays, a file, or none
output: out
