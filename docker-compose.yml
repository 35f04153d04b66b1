# The gateway, one process for each subgraph, the sandbox, Redis and PostgreSQL.
# It serves simulated data; docs/deployment.md says how to go live.

x-environment: &environment
  TRIPWEAVE_SECRET: ${TRIPWEAVE_SECRET:?Set TRIPWEAVE_SECRET to at least 16 random characters}
  DATABASE_URL: postgres://tripweave:${POSTGRES_PASSWORD:-tripweave}@postgres:5432/tripweave
  REDIS_URL: redis://redis:6379
  SANDBOX_URL: http://sandbox:4000
  SUBGRAPH_GRAPH_URL: http://graph:4000
  SUBGRAPH_STAYS_URL: http://stays:4000
  SUBGRAPH_MOBILITY_URL: http://mobility:4000
  SUBGRAPH_TRANSIT_URL: http://transit:4000
  SUBGRAPH_ACTIVITIES_URL: http://activities:4000
  SUBGRAPH_RENTALS_URL: http://rentals:4000

x-health: &health
  test:
    [
      CMD,
      node,
      -e,
      'fetch(`http://127.0.0.1:$${process.env.PORT}/readyz`).then((reply) => process.exit(reply.ok ? 0 : 1))',
    ]
  interval: 5s
  timeout: 5s
  retries: 12

x-node: &node
  build: .
  restart: unless-stopped
  # Longer than SHUTDOWN_GRACE_MS, so that a booking in flight can finish.
  stop_grace_period: 40s
  healthcheck: *health

x-subgraph: &subgraph
  <<: *node
  environment: *environment
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
    sandbox: { condition: service_healthy }

services:
  gateway:
    <<: *node
    command: [gateway, --sandbox]
    environment: *environment
    ports: ['127.0.0.1:4000:4000']
    depends_on:
      graph: { condition: service_healthy }
      stays: { condition: service_healthy }
      mobility: { condition: service_healthy }
      transit: { condition: service_healthy }
      activities: { condition: service_healthy }
      rentals: { condition: service_healthy }

  graph: { <<: *subgraph, command: [subgraph, graph, --sandbox] }
  stays: { <<: *subgraph, command: [subgraph, stays, --sandbox] }
  mobility: { <<: *subgraph, command: [subgraph, mobility, --sandbox] }
  transit: { <<: *subgraph, command: [subgraph, transit, --sandbox] }
  activities: { <<: *subgraph, command: [subgraph, activities, --sandbox] }
  rentals: { <<: *subgraph, command: [subgraph, rentals, --sandbox] }

  sandbox:
    <<: *node
    command: [sandbox]
    volumes: ['sandbox:/data']

  redis:
    image: redis:7-bookworm
    command: [redis-server, --save, '', --maxmemory, 256mb, --maxmemory-policy, allkeys-lru]
    restart: unless-stopped
    healthcheck: { <<: *health, test: [CMD, redis-cli, ping] }

  postgres:
    image: postgres:15-bookworm
    environment:
      POSTGRES_USER: tripweave
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-tripweave}
    volumes: ['postgres:/var/lib/postgresql/data']
    restart: unless-stopped
    healthcheck: { <<: *health, test: [CMD, pg_isready, -h, 127.0.0.1, -U, tripweave] }

volumes:
  postgres:
  sandbox:
