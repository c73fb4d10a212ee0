apiVersion: v1
kind: Service
metadata: {name: bearingwatch}
spec:
  clusterIP: None
  ports: [{name: http, port: 8080}]
---
apiVersion: v1
kind: Service
metadata: {name: bearingwatch-history}
spec:
  selector: {app.kubernetes.io/component: history}
  ports: [{name: http, port: 8080}]
---
apiVersion: v1
kind: Service
metadata: {name: bearingwatch-console}
spec:
  # While Kafka is away the console is not ready, and its pages are what says so.
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/component: console}
  ports: [{name: http, port: 8080}]
