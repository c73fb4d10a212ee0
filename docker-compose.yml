# Bearingwatch on one host: deploy/new-secrets && docker compose build && docker compose up -d
# A variable without a value is taken from .env, if it is there. See docs/deployment.md.

x-confined: &confined
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: {driver: local}

x-service: &service
  <<: *confined
  image: bearingwatch:0.1.0
  pull_policy: never
  user: "10001:10001"
  read_only: true
  # LZ4 and RocksDB unpack native libraries there.
  tmpfs: ["/tmp:exec,mode=1777"]
  mem_limit: 768m
  stop_grace_period: 30s
  networks: [default, kafka]
  depends_on:
    kafka: {condition: service_healthy}
  healthcheck:
    test: [CMD, curl, -fsS, "http://127.0.0.1:8080/q/health/ready"]
    interval: 15s
    timeout: 10s
    start_period: 2m

x-settings: &settings
  BEARINGWATCH_KAFKA: kafka:9092
  BEARINGWATCH_INSTANCE: compose
  BEARINGWATCH_HISTORY_URL: http://history:8080
  BEARINGWATCH_PUBLIC_URL: ${BEARINGWATCH_PUBLIC_URL:-http://127.0.0.1:8080}
  BEARINGWATCH_JAVA_OPTIONS:

x-service-token: &service-token
  BEARINGWATCH_SERVICE_TOKEN: ${BEARINGWATCH_SERVICE_TOKEN:?run deploy/new-secrets}

services:
  kafka:
    <<: *confined
    image: apache/kafka:4.1.2
    user: "1000:1000"
    stop_grace_period: 1m
    networks: [kafka]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      # Ten years. Offsets that expire during a long stop would have every service read its input again.
      KAFKA_OFFSETS_RETENTION_MINUTES: 5256000
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 30s
      timeout: 20s
      start_period: 2m

  influxdb:
    <<: *confined
    image: influxdb:2.7.12
    user: "1000:1000"
    networks: [series]
    volumes:
      - influxdb:/var/lib/influxdb2
      - influxdb-settings:/etc/influxdb2
      - ./deploy/influxdb:/docker-entrypoint-initdb.d:ro
    environment:
      DOCKER_INFLUXDB_INIT_MODE: setup
      DOCKER_INFLUXDB_INIT_ORG: bearingwatch
      DOCKER_INFLUXDB_INIT_BUCKET: bearingwatch
      DOCKER_INFLUXDB_INIT_USERNAME: admin
      DOCKER_INFLUXDB_INIT_PASSWORD: ${INFLUX_ADMIN_PASSWORD:?run deploy/new-secrets}
      INFLUX_HISTORY_PASSWORD: ${INFLUX_HISTORY_PASSWORD:?run deploy/new-secrets}
      INFLUX_GRAFANA_PASSWORD: ${INFLUX_GRAFANA_PASSWORD:?run deploy/new-secrets}
      INFLUXD_REPORTING_DISABLED: "true"
    healthcheck:
      test: [CMD, influx, ping, --host, "http://127.0.0.1:8086"]
      interval: 15s
      start_period: 2m

  ingest:
    <<: *service
    # The other services use the image that this one builds.
    build: .
    command: [ingest]
    volumes: ["ingest:/data"]
    environment:
      <<: *settings
      BEARINGWATCH_MQTT_URL:
      BEARINGWATCH_MQTT_USER:
      BEARINGWATCH_MQTT_PASSWORD:
      BEARINGWATCH_MQTT_TOPIC:
      BEARINGWATCH_MQTT_CLIENT_ID:
      BEARINGWATCH_MQTT_PRECISION:

  monitor:
    <<: *service
    command: [monitor]
    volumes: ["monitor:/data"]
    environment: *settings

  history:
    <<: *service
    command: [history]
    volumes: ["history:/data"]
    networks: [default, kafka, series]
    environment:
      <<: [*settings, *service-token]
      BEARINGWATCH_INFLUX_URL: http://influxdb:8086
      BEARINGWATCH_ROLLUP_AFTER_DAYS:
      BEARINGWATCH_INFLUX_USERNAME: history
      BEARINGWATCH_INFLUX_PASSWORD: ${INFLUX_HISTORY_PASSWORD:?run deploy/new-secrets}

  reassessment:
    <<: *service
    command: [reassessment]
    volumes: ["reassessment:/data"]
    environment:
      <<: [*settings, *service-token]

  alerting:
    <<: *service
    command: [alerting]
    volumes: ["alerting:/data"]
    environment:
      <<: *settings
      BEARINGWATCH_SMTP_HOST:
      BEARINGWATCH_SMTP_PORT:
      BEARINGWATCH_SMTP_SECURITY:
      BEARINGWATCH_SMTP_USER:
      BEARINGWATCH_SMTP_PASSWORD:
      BEARINGWATCH_SMTP_FROM:

  console:
    <<: *service
    command: [console]
    volumes: ["console:/data"]
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: [*settings, *service-token]
      BEARINGWATCH_ADMIN_TOKEN: ${BEARINGWATCH_ADMIN_TOKEN:?run deploy/new-secrets}
      BEARINGWATCH_BACKFILL_PER_SECOND:
      BEARINGWATCH_OIDC_ISSUER:
      BEARINGWATCH_OIDC_CLIENT_ID:
      BEARINGWATCH_OIDC_CLIENT_SECRET:
      BEARINGWATCH_OIDC_SCOPES:
      BEARINGWATCH_OIDC_ROLES_CLAIM:
      BEARINGWATCH_OIDC_ROLES:
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING:
      QUARKUS_HTTP_PROXY_TRUSTED_PROXIES:

  prometheus:
    <<: *confined
    image: prom/prometheus:v3.5.0
    user: "65534:65534"
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - prometheus:/prometheus
      - ./deploy/prometheus:/etc/prometheus:ro
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:9090/-/ready"]
      interval: 15s
      start_period: 1m

  grafana:
    <<: *confined
    image: grafana/grafana:12.3.1
    user: "472"
    networks: [default, series]
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ./deploy/grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_ADMIN_PASSWORD:?run deploy/new-secrets}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      INFLUX_GRAFANA_PASSWORD: ${INFLUX_GRAFANA_PASSWORD:?run deploy/new-secrets}
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:3000/api/health"]
      interval: 15s
      start_period: 1m

networks:
  default: {}
  kafka: {internal: true}
  series: {internal: true}

volumes:
  kafka:
  influxdb:
  influxdb-settings:
  ingest:
  monitor:
  history:
  reassessment:
  alerting:
  console:
  prometheus:
  grafana:
