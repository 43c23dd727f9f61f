groups:
  - name: regulus-workers
    rules:
      - alert: RegulusNoWorkers
        expr: absent(up{job="regulus"} == 1)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No worker answers. Jobs wait in Kafka; read the workers' logs.

      # A member of the group gets answers to its heartbeats even when it has no rows.
      - alert: RegulusWorkerCutOff
        expr: >-
          up{job="regulus"} == 1
          unless on (instance) rate(kafka_consumer_response_total{job="regulus"}[2m]) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Kafka does not answer {{ $labels.instance }}. Its log gives the cause.

      - alert: RegulusStageStalled
        expr: >-
          sum by (stage) (regulus_lag) > 0
          unless sum by (stage) (rate(regulus_rows_passed_total[5m])) > 0
          unless sum by (stage) (rate(regulus_rows_finished_total[5m])) > 0
          unless sum by (stage) (rate(regulus_dead_letters_total[5m])) > 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: Rows wait for {{ $labels.stage }}, and none leaves it. Read the workers' logs.

      - alert: RegulusFallingBehind
        expr: sum(regulus_lag) > 100000 and sum(regulus_lag) > sum(regulus_lag offset 30m)
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: The backlog keeps growing. Add workers, up to the number of partitions.

      - alert: RegulusDeadLetters
        expr: sum by (stage) (increase(regulus_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Stage {{ $labels.stage }} could not decode a record. Read the dead-letter topic.

      - alert: RegulusManyUndecided
        expr: >-
          sum(rate(regulus_rows_finished_total{verdict="UNDECIDED"}[15m]))
          / sum(rate(regulus_rows_finished_total[15m])) > 0.01
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: >-
            {{ $value | humanizePercentage }} of rows end UNDECIDED.
            Their messages say whether to raise --timeout or --memory.

      - alert: RegulusComputeCrashing
        expr: sum by (instance) (increase(regulus_compute_restarts_total{reason="crash"}[15m])) > 3
        labels: {severity: warning}
        annotations:
          summary: Compute processes keep dying on {{ $labels.instance }}. Check its memory limit.

  # For a daily `regulus check`. Leave this group out if none is scheduled.
  - name: regulus-check
    rules:
      # Two days, and an hour for the second run to end.
      - alert: RegulusCheckMissed
        expr: time() - max by (catalog) (regulus_check_last_success_timestamp_seconds) > 49 * 3600
        labels: {severity: critical}
        annotations:
          summary: Two daily checks of {{ $labels.catalog }} broke or never started.

      # The alert above is blind until a first check has run to its end.
      - alert: RegulusCheckNeverCompleted
        expr: >-
          (
            max by (catalog) (regulus_check_exit_status)
            unless max by (catalog) (regulus_check_last_success_timestamp_seconds)
          ) or absent(regulus_check_exit_status)
        for: 49h
        labels: {severity: critical}
        annotations:
          summary: No complete check of {{ or $labels.catalog "any catalog" }} is on record.

      - alert: RegulusCheckFoundErrors
        expr: max by (catalog, rule) (regulus_check_violations{severity="error"}) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.catalog }} breaks the rule {{ $labels.rule }}; findings: {{ $value }}."
