apiVersion: apps/v1
kind: Deployment
metadata:
  name: grafana
spec:
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: grafana}
  template:
    metadata:
      labels: {app: grafana}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 472
        fsGroup: 472
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: grafana
          image: grafana/grafana:12.1.0
          readinessProbe:
            httpGet: {path: /api/health, port: 3000}
          resources:
            requests: {cpu: 50m, memory: 256Mi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          envFrom:
            - configMapRef: {name: grafana-settings}
          volumeMounts:
            - {name: config, subPath: datasource.yaml, mountPath: /etc/grafana/provisioning/datasources/datasource.yaml}
            - {name: config, subPath: provider.yaml, mountPath: /etc/grafana/provisioning/dashboards/provider.yaml}
            - {name: config, subPath: dashboard.json, mountPath: /etc/grafana/dashboards/dashboard.json}
      volumes:
        - {name: config, configMap: {name: grafana}}
---
apiVersion: v1
kind: Service
metadata:
  name: grafana
spec:
  selector: {app: grafana}
  ports:
    - port: 3000
