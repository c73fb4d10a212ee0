# Bearingwatch's own health. Alerts about bridges come from Bearingwatch itself.
# A counter may first be seen when it is already above zero, which increase() misses; hence `unless … offset`.
groups:
  - name: bearingwatch
    rules:
      - alert: BearingwatchServiceDown
        expr: >
          max by (service) (up{job="bearingwatch"}) == 0
          or absent(up{job="bearingwatch", service="ingest"})
          or absent(up{job="bearingwatch", service="monitor"})
          or absent(up{job="bearingwatch", service="history"})
          or absent(up{job="bearingwatch", service="reassessment"})
          or absent(up{job="bearingwatch", service="alerting"})
          or absent(up{job="bearingwatch", service="console"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "No instance of {{ $labels.service }} answers. See its log."

      - alert: BearingwatchKafkaDown
        expr: max(bearingwatch_console_kafka_answering) == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "Kafka does not answer, so no bridge is monitored."

      - alert: BearingwatchStageStopped
        # `unless` also catches NaN, which the console gives when it cannot tell.
        expr: >
          max by (stage) (bearingwatch_console_pipeline_running)
          unless max by (stage) (bearingwatch_console_pipeline_running) == 1
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "Nothing is seen to read the input of {{ $labels.stage }}. See that service's log."

      - alert: BearingwatchAlertsLate
        expr: max by (stage) (bearingwatch_console_pipeline_lag_seconds{stage!~"history|reassessment"}) > 60
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Alerts are late: {{ $labels.stage }} is {{ $value | humanizeDuration }} behind."

      - alert: BearingwatchRecordsLate
        expr: max by (stage) (bearingwatch_console_pipeline_lag_seconds{stage=~"history|reassessment"}) > 300
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Charts or reports are late: {{ $labels.stage }} is {{ $value | humanizeDuration }} behind."

      - alert: BearingwatchStoreDown
        expr: sum(rate(bearingwatch_history_store_failures_total[2m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "History cannot write to its store. Readings wait in Kafka for 30 days."

      - alert: BearingwatchReadingsRejected
        expr: sum by (cause) (increase(bearingwatch_ingest_rejected_total[15m])) > 0
        # Longer than the window, so that one bad record does not fire it.
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "Readings keep being rejected as {{ $labels.cause }}. The console lists them."

      - alert: BearingwatchReadingsNotStored
        expr: sum(increase(bearingwatch_history_refused_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: "The store refused readings. The console lists them as not-stored."

      - alert: BearingwatchRollupsFailing
        expr: sum(increase(bearingwatch_history_rollup_failures_total[3h])) > 1.5
        labels: {severity: warning}
        annotations:
          summary: "Old readings are not being rolled up, so the store keeps growing. See history's log."

      - alert: BearingwatchReadingsNotAssessed
        expr: >
          sum(increase(bearingwatch_monitor_failures_total[1h]) > 0
          or (bearingwatch_monitor_failures_total > 0 unless bearingwatch_monitor_failures_total offset 1h))
        labels: {severity: critical}
        annotations:
          summary: "The monitor could not assess some readings. See its log."

      - alert: BearingwatchDeliveriesFailing
        expr: sum(increase(bearingwatch_alerting_deliveries_total{state="retrying"}[15m])) > 0
        for: 20m
        labels: {severity: warning}
        annotations:
          summary: "Attempts to deliver messages keep failing. The console names the receiver."

      - alert: BearingwatchDeliveryAbandoned
        expr: >
          sum(increase(bearingwatch_alerting_deliveries_total{state="abandoned"}[1h]) > 0
          or (bearingwatch_alerting_deliveries_total{state="abandoned"} > 0
          unless bearingwatch_alerting_deliveries_total offset 1h))
        labels: {severity: critical}
        annotations:
          summary: "A message was given up on, so someone was not told. The console names the receiver."

      - alert: BearingwatchReassessmentFailed
        expr: >
          sum(increase(bearingwatch_reassessment_failures_total[1h]) > 0
          or (bearingwatch_reassessment_failures_total > 0 unless bearingwatch_reassessment_failures_total offset 1h))
        labels: {severity: warning}
        annotations:
          summary: "A reassessment ended without a report. The console gives the reason."

      - alert: BearingwatchTopicDeletesRecords
        expr: max(bearingwatch_topics_wrong{risk="deletion"}) > 0
        labels: {severity: critical}
        annotations:
          summary: "Kafka will delete records that must be kept. Every service's log has the command that mends it."

      - alert: BearingwatchTopicWrong
        expr: max by (risk) (bearingwatch_topics_wrong{risk!="deletion"}) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A topic is set up wrongly ({{ $labels.risk }}). Every service's log says how to mend it."

      - alert: BearingwatchTopicsUnchecked
        expr: max(bearingwatch_topics_checked) == 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "No service can check the topics. Kafka must let them describe the topics' configs."
