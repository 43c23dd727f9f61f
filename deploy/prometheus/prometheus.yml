# Serves Compose and Kubernetes alike: in both, the name "worker" resolves to every worker.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  # The alerts and the dashboard know the workers by this job name.
  - job_name: regulus
    dns_sd_configs:
      - {names: [worker], type: A, port: 9464, refresh_interval: 15s}

  - job_name: pushgateway
    honor_labels: true
    static_configs:
      - targets: ["pushgateway:9091"]
