# How "vigia serve" works on this machine. docs/operating.md describes every key.

# With no mail server, messages are written as .eml files to out/mail.
# mail:
#   host: smtp.example.org
#   from: Vigia <vigia@example.org>
#   user: vigia
#   password-file: /etc/vigia/mail-password   # or set VIGIA_MAIL_PASSWORD

# database: postgresql://vigia@db.example.org/vigia   # default: SQLite, in archive/
# keep: 10 years                                      # default: for ever

console:
  port: 8080
  second-approver: yes   # no, in a one-person office
