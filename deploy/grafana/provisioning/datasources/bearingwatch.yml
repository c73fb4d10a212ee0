apiVersion: 1
datasources:
  - name: Prometheus
    uid: bearingwatch-prometheus
    type: prometheus
    access: proxy
    url: http://prometheus:9090
  - name: InfluxDB
    uid: bearingwatch-influxdb
    type: influxdb
    access: proxy
    url: http://influxdb:8086
    basicAuth: true
    basicAuthUser: grafana
    jsonData: {dbName: bearingwatch, httpMode: GET}
    secureJsonData:
      basicAuthPassword: $INFLUX_GRAFANA_PASSWORD
