# Untested: no container engine has run this file yet.
# Start it with: VIGIA_DATABASE_PASSWORD=... docker compose up
services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: vigia
      POSTGRES_PASSWORD: ${VIGIA_DATABASE_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "localhost", "-U", "vigia"]
      interval: 5s
      retries: 20

  vigia:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 45s
    depends_on:
      database:
        condition: service_healthy
    environment:
      VIGIA_DATABASE: postgresql://vigia@database/vigia
      VIGIA_DATABASE_PASSWORD: ${VIGIA_DATABASE_PASSWORD}
      VIGIA_MAIL_PASSWORD: ${VIGIA_MAIL_PASSWORD:-}
      VIGIA_MAIL_CLIENT_SECRET: ${VIGIA_MAIL_CLIENT_SECRET:-}
      VIGIA_WEBHOOK_SECRET: ${VIGIA_WEBHOOK_SECRET:-}
      # A proxy on the host reaches the container from the gateway of Docker's bridge.
      VIGIA_TRUSTED_PROXIES: ${VIGIA_TRUSTED_PROXIES:-172.16.0.0/12,192.168.0.0/16}
      TZ: ${TZ:-UTC}
    # Publish the port more widely only after narrowing VIGIA_TRUSTED_PROXIES.
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - workspace:/workspace

volumes:
  database:
  workspace:
