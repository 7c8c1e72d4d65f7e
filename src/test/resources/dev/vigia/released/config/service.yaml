# The empty keys would need a server or a certificate. They are still refused if they are unknown.
database:
keep: 10 years
workers: 2
mail:
  host: 127.0.0.1
  port: 2525
  from: Vigia <vigia@example.org>
  security: starttls
  user: vigia
  password-file: password
  trusted-certificates:
console:
  address: 127.0.0.1
  port: 8080
  url: https://vigia.example.org
  second-approver: yes
