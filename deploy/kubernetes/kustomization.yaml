# The six services, on a Kafka and an InfluxDB that you run. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [services.yaml, network.yaml]
patches:
  - path: pod.yaml
    target: {kind: StatefulSet}
labels:
  - pairs: {app.kubernetes.io/name: bearingwatch}
    includeSelectors: true
configMapGenerator:
  - name: bearingwatch
    literals:
      - BEARINGWATCH_KAFKA=kafka:9093
      - BEARINGWATCH_KAFKA_CONFIG=/etc/bearingwatch/kafka/client.properties
      - BEARINGWATCH_INFLUX_URL=http://influxdb:8086
      - BEARINGWATCH_HISTORY_URL=http://bearingwatch-history:8080
