# Between them, the files in this folder use every released key. No key is ever removed from them.
organisation: {pt: Ministério, en: Ministry}
logo: config/logo.png
colour: 12355b
time-zone: Europe/Lisbon
languages: [en]
holidays: PT
output: written
