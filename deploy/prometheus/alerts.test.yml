# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 5m

tests:
  - name: one worker is enough, and none is an alert whether it is down or gone
    interval: 1m
    input_series:
      - {series: 'up{job="regulus",instance="a"}', values: 1x20 0x20 stale}
      - {series: 'up{job="regulus",instance="b"}', values: 0x40 stale}
      - {series: 'up{job="pushgateway"}', values: 1x60}
    alert_rule_test:
      - {eval_time: 20m, alertname: RegulusNoWorkers}
      - {eval_time: 25m, alertname: RegulusNoWorkers}
      - &none
        eval_time: 30m
        alertname: RegulusNoWorkers
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: No worker answers. Jobs wait in Kafka; read the workers' logs.}
      - {<<: *none, eval_time: 60m}

  - name: a worker is cut off when Kafka falls silent or has never answered
    interval: 1m
    input_series:
      - {series: 'up{job="regulus",instance="well"}', values: 1x20}
      - {series: 'up{job="regulus",instance="lost"}', values: 1x20}
      - {series: 'up{job="regulus",instance="new"}', values: 1x20}
      - {series: 'kafka_consumer_response_total{job="regulus",instance="well"}', values: 0+60x20}
      - {series: 'kafka_consumer_response_total{job="regulus",instance="lost"}', values: 0+60x5 300x15}
    alert_rule_test:
      - eval_time: 20m
        alertname: RegulusWorkerCutOff
        exp_alerts:
          - exp_labels: {severity: warning, job: regulus, instance: lost}
            exp_annotations: {summary: Kafka does not answer lost. Its log gives the cause.}
          - exp_labels: {severity: warning, job: regulus, instance: new}
            exp_annotations: {summary: Kafka does not answer new. Its log gives the cause.}

  - name: a stage is stalled only if rows wait and none leaves by any way
    interval: 1m
    input_series:
      - {series: 'regulus_lag{stage="stuck"}', values: 7x30}
      - {series: 'regulus_rows_passed_total{stage="stuck"}', values: 40x30}
      - {series: 'regulus_lag{stage="idle"}', values: 0x30}
      - {series: 'regulus_lag{stage="passing"}', values: 7x30}
      - {series: 'regulus_rows_passed_total{stage="passing"}', values: 0+1x30}
      - {series: 'regulus_lag{stage="finishing"}', values: 7x30}
      - {series: 'regulus_rows_finished_total{stage="finishing"}', values: 0+1x30}
      - {series: 'regulus_lag{stage="rejecting"}', values: 7x30}
      - {series: 'regulus_dead_letters_total{stage="rejecting"}', values: 0+1x30}
    alert_rule_test:
      - {eval_time: 5m, alertname: RegulusStageStalled}
      - eval_time: 20m
        alertname: RegulusStageStalled
        exp_alerts:
          - exp_labels: {severity: critical, stage: stuck}
            exp_annotations: {summary: "Rows wait for stuck, and none leaves it. Read the workers' logs."}

  - name: a large backlog is an alert while it grows, not while it drains
    interval: 5m
    input_series:
      - {series: 'regulus_lag{stage="screen"}', values: 200000+10000x18 370000-10000x18}
    alert_rule_test:
      - eval_time: 90m
        alertname: RegulusFallingBehind
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "The backlog keeps growing. Add workers, up to the number of partitions."}
      - {eval_time: 150m, alertname: RegulusFallingBehind}

  - name: a single dead letter is an alert for a quarter of an hour
    interval: 1m
    input_series:
      - {series: 'regulus_dead_letters_total{stage="screen"}', values: 0x10 1x30}
    alert_rule_test:
      - {eval_time: 10m, alertname: RegulusDeadLetters}
      - eval_time: 15m
        alertname: RegulusDeadLetters
        exp_alerts:
          - exp_labels: {severity: warning, stage: screen}
            exp_annotations: {summary: Stage screen could not decode a record. Read the dead-letter topic.}
      - {eval_time: 30m, alertname: RegulusDeadLetters}

  - name: undecided rows count by their share
    interval: 1m
    input_series:
      - {series: 'regulus_rows_finished_total{verdict="UNDECIDED"}', values: 0+5x40 205+50x40}
      - {series: 'regulus_rows_finished_total{verdict="NOT_RULED"}', values: 0+950x81}
    alert_rule_test:
      - {eval_time: 40m, alertname: RegulusManyUndecided}
      - eval_time: 80m
        alertname: RegulusManyUndecided
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: 5% of rows end UNDECIDED. Their messages say whether to raise --timeout or --memory.

  - name: crashes are an alert, and processes killed for a row's time are not
    interval: 1m
    input_series:
      - {series: 'regulus_compute_restarts_total{instance="a",reason="crash"}', values: 0+1x15}
      - {series: 'regulus_compute_restarts_total{instance="b",reason="crash"}', values: 0x7 1x7}
      - {series: 'regulus_compute_restarts_total{instance="b",reason="timeout"}', values: 0+1x15}
    alert_rule_test:
      - eval_time: 15m
        alertname: RegulusComputeCrashing
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations: {summary: Compute processes keep dying on a. Check its memory limit.}

  - name: one missed check passes, two do not, and the next complete one ends the alert
    interval: 5m
    input_series:
      - {series: 'regulus_check_last_success_timestamp_seconds{catalog="a.csv"}', values: 0x863 259200x12}
    alert_rule_test:
      - {eval_time: 48h30m, alertname: RegulusCheckMissed}
      - eval_time: 49h30m
        alertname: RegulusCheckMissed
        exp_alerts:
          - exp_labels: {severity: critical, catalog: a.csv}
            exp_annotations: {summary: Two daily checks of a.csv broke or never started.}
      - {eval_time: 72h30m, alertname: RegulusCheckMissed}

  - name: a check that has only ever broken is an alert beside one that completes
    interval: 5m
    input_series:
      - {series: 'regulus_check_exit_status{catalog="broken.csv"}', values: 2x600}
      - {series: 'regulus_check_exit_status{catalog="a.csv"}', values: 0x600}
      - {series: 'regulus_check_last_success_timestamp_seconds{catalog="a.csv"}', values: 0+300x600}
    alert_rule_test:
      - {eval_time: 48h, alertname: RegulusCheckNeverCompleted}
      - eval_time: 50h
        alertname: RegulusCheckNeverCompleted
        exp_alerts:
          - exp_labels: {severity: critical, catalog: broken.csv}
            exp_annotations: {summary: No complete check of broken.csv is on record.}

  - name: so is the lack of any check
    alert_rule_test:
      - eval_time: 50h
        alertname: RegulusCheckNeverCompleted
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: No complete check of any catalog is on record.}

  - name: errors of a check are an alert, and its warnings are not
    input_series:
      - {series: 'regulus_check_violations{catalog="a.csv",rule="invalid",severity="error"}', values: 2x1}
      - {series: 'regulus_check_violations{catalog="a.csv",rule="empty",severity="error"}', values: 0x1}
      - {series: 'regulus_check_violations{catalog="a.csv",rule="improper",severity="warning"}', values: 9x1}
    alert_rule_test:
      - eval_time: 0m
        alertname: RegulusCheckFoundErrors
        exp_alerts:
          - exp_labels: {severity: warning, catalog: a.csv, rule: invalid}
            exp_annotations: {summary: "a.csv breaks the rule invalid; findings: 2."}
