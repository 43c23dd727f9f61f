apiVersion: 1
providers:
  - name: Regulus
    type: file
    options: {path: /etc/grafana/dashboards}
