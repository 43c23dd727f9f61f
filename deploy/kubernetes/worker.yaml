apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
spec:
  # No replicas here, so that applying this again does not undo the scaler's choice.
  selector:
    matchLabels: {app: worker}
  template:
    metadata:
      labels: {app: worker}
    spec:
      automountServiceAccountToken: false
      # A service named regulus-kafka would add REGULUS_KAFKA_ variables, which are settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: regulus
          args: [worker, --threads, "2", --memory, 1g, --metrics-host, 0.0.0.0, --metrics-port, "9464"]
          envFrom:
            - configMapRef: {name: regulus}
            - secretRef: {name: regulus, optional: true}
          ports:
            - {name: metrics, containerPort: 9464}
          startupProbe:
            httpGet: {path: /health/live, port: metrics}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /health/live, port: metrics}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /health/ready, port: metrics}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "2", memory: 2Gi}
            # Four full heaps (the worker's, the quick rows' and two slow rows') and the JVMs' own needs.
            limits: {memory: 5Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
# Only lets Prometheus find the workers, among them those that have lost Kafka.
apiVersion: v1
kind: Service
metadata:
  name: worker
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app: worker}
  ports:
    - {name: metrics, port: 9464}
