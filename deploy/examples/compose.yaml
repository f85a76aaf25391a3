# Canopy on PostgreSQL, for a trial. In the unpacked package:
#   DB_PASSWORD=... docker compose -f deploy/examples/compose.yaml up
# The server migrates the schema itself here. docs/database.md has the way with two roles.
services:
  database:
    image: docker.io/library/postgres:17
    environment:
      POSTGRES_USER: canopy
      POSTGRES_PASSWORD: ${DB_PASSWORD:?Set DB_PASSWORD}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=canopy]
      interval: 2s
      retries: 30
    volumes: [database:/var/lib/postgresql/data]

  canopy:
    build:
      context: ../..
      dockerfile: deploy/examples/Containerfile
    depends_on:
      database:
        condition: service_healthy
    environment:
      CANOPY_DB_URL: jdbc:postgresql://database/canopy
      CANOPY_DB_PASSWORD: ${DB_PASSWORD}
      CANOPY_DB_MIGRATE: auto
    ports: ["127.0.0.1:8080:8080"]
    restart: on-failure
    stop_grace_period: 30s
    volumes: [data:/data]

volumes:
  database:
  data:
