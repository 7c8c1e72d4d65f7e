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
  ehlo-name: vigia.example.org
console:
  address: 127.0.0.1
  port: 8080
  url: https://vigia.example.org
  second-approver: yes
  trusted-proxies: [127.0.0.1, 192.0.2.0/24, "::1"]
sign-in:
  issuer: https://login.example.org/realms/ministry
  client-id: vigia
  client-secret-file: password
  label: Ministry
  scopes: [profile, email, groups]
  name-claim: preferred_username
  groups-claim: realm_access.roles
  trusted-certificates: authority.pem
  groups:
    admins: admin
    directors: approver
    epidemiology: {role: editor}
    cabinet: {role: reader, audiences: [ministry, analysts]}
    importer: {audiences: company, company: Importer}
# The test puts the address of its own server in place of localhost:8000.
sources:
  sales:
    url: http://localhost:8000/monthly.csv
    user: vigia
    password-file: password
    time-limit: 1 minute
    size-limit: 200 MB
    retries: 1
    check-every: 10 minutes
  events: {url: "http://localhost:8000/events.csv", token-file: token, token-scheme: ApiToken, size-limit: 500 KB}
  scenarios: {url: "http://localhost:8000/scenarios.csv?api_key={token}", token-file: token, size-limit: 1 GB}
  adjustments: {url: "http://localhost:8000/adjustments.csv"}
  weather: {url: "http://localhost:8000/weather.csv"}
  population: {url: "http://localhost:8000/population.csv"}
  payments: {url: "http://localhost:8000/payments.csv"}
  repayments:
    jdbc: jdbc:sqlite:archive/vigia.db
    query: select '2025-09-01' as date, 1000000 as amount
  # No report reads these, so they are never fetched.
  shapes: {url: "https://example.org/regions", trusted-certificates: authority.pem}
  warehouse:
    jdbc: jdbc:postgresql://db.example.org/stats
    query: select date, value from monthly order by date
    user: vigia
    password-file: password
    drivers: drivers
    time-limit: 5 minutes
    size-limit: 1 MB
    retries: 0
    check-every: 2 hours
