apiVersion: apps/v1
kind: Deployment
metadata:
  name: pushgateway
spec:
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: pushgateway}
  template:
    metadata:
      labels: {app: pushgateway}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65534
        fsGroup: 65534
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: pushgateway
          image: prom/pushgateway:v1.11.1
          readinessProbe:
            httpGet: {path: /-/ready, port: 9091}
          resources:
            requests: {cpu: 50m, memory: 32Mi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          # The time of the last complete check must outlive a restart.
          args: [--persistence.file=/pushgateway/metrics]
          volumeMounts:
            - {name: data, mountPath: /pushgateway}
      volumes:
        - {name: data, persistentVolumeClaim: {claimName: pushgateway}}
---
apiVersion: v1
kind: Service
metadata:
  name: pushgateway
spec:
  selector: {app: pushgateway}
  ports:
    - port: 9091
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: pushgateway
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 1Gi}
