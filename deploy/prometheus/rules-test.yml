# promtool test rules deploy/prometheus/rules-test.yml
# Each case compares all that is firing, so a rule that fires too early or too often fails it too.
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  - name: a service is down or has vanished, but not one that restarts or has a second instance
    interval: 1m
    input_series:
      - {series: 'up{job="bearingwatch", service="ingest", instance="a"}', values: 1 1 0x8}
      - {series: 'up{job="bearingwatch", service="monitor", instance="a"}', values: 1x10}
      - {series: 'up{job="bearingwatch", service="monitor", instance="b"}', values: 0x10}
      - {series: 'up{job="bearingwatch", service="history", instance="a"}', values: 1 1 stale}
      - {series: 'up{job="bearingwatch", service="reassessment", instance="a"}', values: 1 1 0 1x7}
      - {series: 'up{job="bearingwatch", service="alerting", instance="a"}', values: 1x10}
      - {series: 'up{job="bearingwatch", service="console", instance="a"}', values: 1x10}
    promql_expr_test:
      - expr: &all sum without (alertstate, job) (ALERTS{alertstate="firing"})
        eval_time: 3m
        exp_samples: []
      - expr: *all
        eval_time: 5m
        exp_samples:
          - {labels: '{alertname="BearingwatchServiceDown", severity="critical", service="ingest"}', value: 1}
          - {labels: '{alertname="BearingwatchServiceDown", severity="critical", service="history"}', value: 1}

  - name: Kafka is gone, and stages stop or cannot be seen
    interval: 1m
    input_series:
      - {series: 'bearingwatch_console_kafka_answering', values: 1 1 0x8}
      - {series: 'bearingwatch_console_pipeline_running{stage="ingest"}', values: 1x10}
      - {series: 'bearingwatch_console_pipeline_running{stage="monitor"}', values: 1 1 0x8}
      - {series: 'bearingwatch_console_pipeline_running{stage="delivery"}', values: 1 1 NaN NaN NaN NaN NaN}
    promql_expr_test:
      - expr: &others sum without (alertstate, job) (ALERTS{alertstate="firing", alertname!="BearingwatchServiceDown"})
        eval_time: 2m
        exp_samples: []
      - expr: *others
        eval_time: 6m
        exp_samples:
          - {labels: '{alertname="BearingwatchKafkaDown", severity="critical"}', value: 1}
          - {labels: '{alertname="BearingwatchStageStopped", severity="critical", stage="monitor"}', value: 1}
          - {labels: '{alertname="BearingwatchStageStopped", severity="critical", stage="delivery"}', value: 1}

  - name: lag that lasts, but not a burst
    interval: 1m
    input_series:
      - {series: 'bearingwatch_console_pipeline_lag_seconds{stage="ingest"}', values: 0 200 100 0x10}
      - {series: 'bearingwatch_console_pipeline_lag_seconds{stage="monitor"}', values: 90x12}
      - {series: 'bearingwatch_console_pipeline_lag_seconds{stage="history"}', values: 400x12}
      - {series: 'bearingwatch_console_pipeline_lag_seconds{stage="reassessment"}', values: 90x12}
    promql_expr_test:
      - {expr: *others, eval_time: 4m, exp_samples: []}
      - expr: *others
        eval_time: 6m
        exp_samples:
          - {labels: '{alertname="BearingwatchAlertsLate", severity="critical", stage="monitor"}', value: 1}
          - {labels: '{alertname="BearingwatchRecordsLate", severity="warning", stage="history"}', value: 1}

  - name: the store is down, and refuses readings
    interval: 1m
    input_series:
      - {series: 'bearingwatch_history_store_failures_total', values: 0x2 60+60x10}
      - {series: 'bearingwatch_history_refused_total', values: 0x5 3x7}
    promql_expr_test:
      - {expr: *others, eval_time: 5m, exp_samples: []}
      - expr: *others
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="BearingwatchStoreDown", severity="warning"}', value: 1}
          - {labels: '{alertname="BearingwatchReadingsNotStored", severity="warning"}', value: 1}

  - name: rollups fail again an hour later
    interval: 1m
    input_series:
      - {series: 'bearingwatch_history_rollup_failures_total', values: 0x30 1x59 2x30}
    promql_expr_test:
      - {expr: *others, eval_time: 80m, exp_samples: []}
      - expr: *others
        eval_time: 100m
        exp_samples:
          - {labels: '{alertname="BearingwatchRollupsFailing", severity="warning"}', value: 1}

  - name: rejections that go on, but not a single one
    interval: 1m
    input_series:
      - {series: 'bearingwatch_ingest_rejected_total{cause="malformed"}', values: 0 1x40}
      - {series: 'bearingwatch_ingest_rejected_total{cause="unknown-sensor"}', values: 0x9 1x9 2x9 3x9 4x9}
    promql_expr_test:
      - {expr: *others, eval_time: 10m, exp_samples: []}
      - expr: *others
        eval_time: 45m
        exp_samples:
          - {labels: '{alertname="BearingwatchReadingsRejected", severity="warning", cause="unknown-sensor"}', value: 1}

  - name: deliveries fail, and the first one ever is abandoned
    interval: 1m
    input_series:
      - {series: 'bearingwatch_alerting_deliveries_total{state="delivered"}', values: 0+1x100}
      - {series: 'bearingwatch_alerting_deliveries_total{state="retrying"}', values: 1+1x30 31x70}
      - {series: 'bearingwatch_alerting_deliveries_total{state="abandoned"}', values: _x30 1x70}
    promql_expr_test:
      - {expr: *others, eval_time: 10m, exp_samples: []}
      - expr: *others
        eval_time: 25m
        exp_samples:
          - {labels: '{alertname="BearingwatchDeliveriesFailing", severity="warning"}', value: 1}
      - expr: *others
        eval_time: 60m
        exp_samples:
          - {labels: '{alertname="BearingwatchDeliveryAbandoned", severity="critical"}', value: 1}
      - {expr: *others, eval_time: 95m, exp_samples: []}

  - name: a batch and a job fail, and a restart resets the counters
    interval: 1m
    input_series:
      - {series: 'bearingwatch_monitor_failures_total', values: 0x4 1x9 0x60}
      - {series: 'bearingwatch_reassessment_failures_total', values: _x5 1x70}
    promql_expr_test:
      - {expr: *others, eval_time: 4m, exp_samples: []}
      - expr: *others
        eval_time: 6m
        exp_samples:
          - {labels: '{alertname="BearingwatchReadingsNotAssessed", severity="critical"}', value: 1}
          - {labels: '{alertname="BearingwatchReassessmentFailed", severity="warning"}', value: 1}
      - {expr: *others, eval_time: 70m, exp_samples: []}

  - name: wrong topics
    interval: 1m
    input_series:
      - {series: 'bearingwatch_topics_wrong{risk="deletion"}', values: 0 0 1x20}
      - {series: 'bearingwatch_topics_wrong{risk="durability"}', values: 0 0 22x20}
      - {series: 'bearingwatch_topics_wrong{risk="malfunction"}', values: 0x22}
      - {series: 'bearingwatch_topics_checked', values: 1x4 0x20}
    promql_expr_test:
      - {expr: *others, eval_time: 1m, exp_samples: []}
      - expr: *others
        eval_time: 2m
        exp_samples:
          - {labels: '{alertname="BearingwatchTopicDeletesRecords", severity="critical"}', value: 1}
      - expr: *others
        eval_time: 21m
        exp_samples:
          - {labels: '{alertname="BearingwatchTopicDeletesRecords", severity="critical"}', value: 1}
          - {labels: '{alertname="BearingwatchTopicWrong", severity="warning", risk="durability"}', value: 1}
          - {labels: '{alertname="BearingwatchTopicsUnchecked", severity="warning"}', value: 1}
