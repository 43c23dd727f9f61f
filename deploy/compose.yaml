# A trial on one machine: one broker, no passwords, ports on loopback. See docs/deploy.md.
x-regulus: &regulus
  image: regulus:1.0.0
  init: true
  cap_drop: [ALL]
  depends_on:
    kafka: {condition: service_healthy}

services:
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,INSIDE://:19092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INSIDE://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # By default, groups and transactions need three brokers.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:19092"]
      interval: 15s
      timeout: 15s
      retries: 8

  worker:
    <<: *regulus
    build: {context: .., dockerfile: deploy/Dockerfile}
    command: [worker, --threads, "2", --metrics-host, 0.0.0.0, --metrics-port, "9464"]
    environment:
      REGULUS_BOOTSTRAP_SERVERS: kafka:19092
    deploy: {replicas: 2}
    restart: unless-stopped
    stop_grace_period: 30s

  # For single commands: docker compose run --rm regulus ARGUMENTS
  regulus:
    <<: *regulus
    profiles: [commands]
    environment:
      REGULUS_BOOTSTRAP_SERVERS: kafka:19092
      REGULUS_PUSHGATEWAY: http://pushgateway:9091

  pushgateway:
    image: prom/pushgateway:v1.11.1
    restart: unless-stopped
    command: [--persistence.file=/pushgateway/metrics]
    volumes: ["pushgateway:/pushgateway"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    env_file: grafana/grafana.env
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/datasource.yaml:ro
      - ./grafana/provider.yaml:/etc/grafana/provisioning/dashboards/provider.yaml:ro
      - ./grafana/dashboard.json:/etc/grafana/dashboards/dashboard.json:ro

volumes:
  kafka:
  prometheus:
  pushgateway:
