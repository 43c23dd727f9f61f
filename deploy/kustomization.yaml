# kubectl apply -k deploy; see docs/deploy.md for what to set first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: regulus

resources:
  - kubernetes/namespace.yaml
  - kubernetes/worker.yaml
  - kubernetes/scaling.yaml  # Needs KEDA.
  - kubernetes/check.yaml
  - kubernetes/pushgateway.yaml
  - kubernetes/prometheus.yaml
  - kubernetes/grafana.yaml

images:
  - {name: regulus, newName: regulus, newTag: 1.0.0}

configMapGenerator:
  - name: regulus
    literals:
      - REGULUS_BOOTSTRAP_SERVERS=kafka.kafka:9092
      - REGULUS_LOG_FORMAT=json
  - name: prometheus
    files: [prometheus/prometheus.yml, prometheus/alerts.yml]
  - name: grafana
    files: [grafana/datasource.yaml, grafana/provider.yaml, grafana/dashboard.json]
  - name: grafana-settings
    envs: [grafana/grafana.env]

# The scaler asks the same brokers as the workers.
replacements:
  - source: {kind: ConfigMap, name: regulus, fieldPath: data.REGULUS_BOOTSTRAP_SERVERS}
    targets:
      - select: {kind: ScaledObject}
        fieldPaths: [spec.triggers.0.metadata.bootstrapServers]
