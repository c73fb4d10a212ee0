apiVersion: 1
providers:
  - name: bearingwatch
    folder: Bearingwatch
    type: file
    options: {path: /etc/grafana/dashboards}
