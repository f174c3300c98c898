# Needs the files that `regain init` writes, and POSTGRES_PASSWORD in .env. See docs/deployment.md.
services:
  regain:
    build: .
    env_file: .env
    environment:
      DATABASE_URL: postgres://regain:${POSTGRES_PASSWORD:?set it in .env}@postgres/regain
      HOST: 0.0.0.0
      PORT: "3000"
    # For the proxy that ends TLS, on this host.
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - type: bind
        source: ./regain.config.json
        target: /home/node/regain.config.json
        read_only: true
    depends_on:
      postgres: { condition: service_healthy }
    init: true
    read_only: true
    cap_drop: [ALL]
    restart: unless-stopped
    stop_grace_period: 60s

  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: regain
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      # Over TCP, because the server that first creates the database listens on a socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=regain"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  postgres:
