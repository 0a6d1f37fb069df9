# Untested: no Docker engine was at hand. See docs/operations.md.
# Put POSTGRES_PASSWORD and PIPER_SECRET_KEY, each from `openssl rand -hex 32`, and any other settings in .env.
x-piper: &piper
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: .env
  environment:
    DATABASE_URL: postgres://piper:${POSTGRES_PASSWORD:?}@postgres/piper
    TEMPORAL_ADDRESS: ${TEMPORAL_ADDRESS:-temporal:7233}
    TEMPORAL_UI_URL: ${TEMPORAL_UI_URL:-http://127.0.0.1:8233}
    REDIS_URL: redis://redis
    CHROMA_URL: http://chroma:8000
    PIPER_SECRET_KEY: ${PIPER_SECRET_KEY:?}
    PIPER_PUBLIC_URL: ${PIPER_PUBLIC_URL:-http://127.0.0.1:8001}
  volumes: [cache:/cache]
  depends_on: [postgres, temporal, redis, chroma]

services:
  api:
    <<: *piper
    ports: ["127.0.0.1:8001:8001"]
  worker:
    <<: *piper
    command: worker
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment: { POSTGRES_USER: piper, POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?}" }
    volumes: [postgres:/var/lib/postgresql]
  # Temporal's single-machine server. For a team, set TEMPORAL_ADDRESS to a cluster and remove this.
  temporal:
    image: temporalio/temporal:1.9.1
    restart: unless-stopped
    command: >-
      server start-dev --ip 0.0.0.0 --db-filename /home/temporal/temporal.db
      --sqlite-pragma journal_mode=WAL --sqlite-pragma synchronous=FULL
      --search-attribute PiperUser=Keyword --search-attribute PiperWorkspace=Keyword --search-attribute PiperCommand=Keyword
    ports: ["127.0.0.1:8233:8233"]
    volumes: [temporal:/home/temporal]
  redis:
    image: valkey/valkey:9
    restart: unless-stopped
  chroma:
    image: chromadb/chroma:1.5.9
    restart: unless-stopped
    volumes: [chroma:/data]

volumes: { cache: {}, postgres: {}, temporal: {}, chroma: {} }
