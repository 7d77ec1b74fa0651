# Optional: `npm test` and `npm start` bring their own PostgreSQL. To use these servers instead:
#
#   docker compose up --detach --wait
#   export DATABASE_URL=postgres://postgres:postgres@127.0.0.1:5432/postgres
#   export REDIS_URL=redis://127.0.0.1:6379
services:
  postgres:
    image: postgres:18-alpine
    command: ['postgres', '-c', 'max_connections=500']
    environment:
      POSTGRES_PASSWORD: postgres
    ports:
      - '127.0.0.1:${POSTGRES_PORT:-5432}:5432'
    healthcheck:
      # Over TCP, as the image's set-up server already answers on the socket.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=postgres']
      interval: 1s
      retries: 60

  redis:
    image: redis:8-alpine
    ports:
      - '127.0.0.1:${REDIS_PORT:-6379}:6379'
    healthcheck:
      test: ['CMD', 'redis-cli', 'ping']
      interval: 1s
      retries: 60
