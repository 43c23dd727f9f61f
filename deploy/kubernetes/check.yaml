apiVersion: batch/v1
kind: CronJob
metadata:
  name: check
spec:
  # Daily, as the alerts on missed checks assume.
  schedule: "17 2 * * *"
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  failedJobsHistoryLimit: 7
  jobTemplate:
    spec:
      # A second try would compare with the results of the first, and miss the changed verdicts.
      backoffLimit: 0
      # A run that hangs must not hold up the next.
      activeDeadlineSeconds: 82800
      template:
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            fsGroup: 10001
            seccompProfile: {type: RuntimeDefault}
          containers:
            - name: check
              image: regulus
              args:
                - check
                - /opt/regulus/examples/catalog.csv
                - --previous=/data/last.jsonl
                - --out=/data/last.jsonl
                - --junit=/data/findings.xml
                - --pushgateway=http://pushgateway:9091
              envFrom:
                - configMapRef: {name: regulus}
                - secretRef: {name: regulus, optional: true}
              resources:
                requests: {cpu: 500m, memory: 1Gi}
                # Java takes a quarter of this for its heap.
                limits: {memory: 4Gi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              volumeMounts:
                - {name: data, mountPath: /data}
                - {name: tmp, mountPath: /tmp}
          volumes:
            - {name: data, persistentVolumeClaim: {claimName: check}}
            - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: check
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 5Gi}
