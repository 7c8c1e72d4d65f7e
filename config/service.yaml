# How "vigia serve" works on this machine. docs/configuration.md lists every key.

# With no mail server, messages are written as .eml files to out/mail. Try a server with "vigia test-mail ADDRESS".
# mail:
#   host: smtp.example.org
#   from: Vigia <vigia@example.org>
#   user: vigia
#   password-file: /etc/vigia/mail-password   # or set VIGIA_MAIL_PASSWORD

# A report reads one of these with "data: {source: portal}". See docs/sources.md.
# sources:
#   portal: {url: "https://example.org/deaths.csv"}
#   warehouse: {jdbc: "jdbc:postgresql://db.example.org/stats", query: "select date, value from monthly order by date"}

# database: postgresql://vigia@db.example.org/vigia   # default: SQLite, in archive/
# keep: 10 years                                      # default: for ever
# sign-in: ...                                        # OpenID Connect; see docs/sign-in.md

console:
  port: 8080
  second-approver: yes   # no, in a one-person office
