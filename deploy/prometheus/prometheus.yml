global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

scrape_configs:
  # The rules and the dashboard rely on this job's name and on the label `service`.
  - job_name: bearingwatch
    metrics_path: /q/metrics
    static_configs:
      - targets: [ingest:8080]
        labels: {service: ingest}
      - targets: [monitor:8080]
        labels: {service: monitor}
      - targets: [history:8080]
        labels: {service: history}
      - targets: [reassessment:8080]
        labels: {service: reassessment}
      - targets: [alerting:8080]
        labels: {service: alerting}
      - targets: [console:8080]
        labels: {service: console}
