# What the six have in common is in pod.yaml.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: bearingwatch-ingest}
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: ingest}
  template:
    metadata:
      labels: {app.kubernetes.io/component: ingest}
    spec:
      containers:
        - name: service
          args: [ingest]
          envFrom:
            - configMapRef: {name: bearingwatch}
            - secretRef: {name: bearingwatch-ingest, optional: true}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: bearingwatch-monitor}
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: monitor}
  template:
    metadata:
      labels: {app.kubernetes.io/component: monitor}
    spec:
      containers:
        - name: service
          args: [monitor]
          envFrom:
            - configMapRef: {name: bearingwatch}
            - secretRef: {name: bearingwatch-monitor, optional: true}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: bearingwatch-history}
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: history}
  template:
    metadata:
      labels: {app.kubernetes.io/component: history}
    spec:
      containers:
        - name: service
          args: [history]
          envFrom:
            - configMapRef: {name: bearingwatch}
            - secretRef: {name: bearingwatch-history}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: bearingwatch-reassessment}
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: reassessment}
  template:
    metadata:
      labels: {app.kubernetes.io/component: reassessment}
    spec:
      containers:
        - name: service
          args: [reassessment]
          envFrom:
            - configMapRef: {name: bearingwatch}
            - secretRef: {name: bearingwatch-reassessment}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: bearingwatch-alerting}
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: alerting}
  template:
    metadata:
      labels: {app.kubernetes.io/component: alerting}
    spec:
      containers:
        - name: service
          args: [alerting]
          envFrom:
            - configMapRef: {name: bearingwatch}
            - secretRef: {name: bearingwatch-alerting, optional: true}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: bearingwatch-console}
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: console}
  template:
    metadata:
      labels: {app.kubernetes.io/component: console}
    spec:
      containers:
        - name: service
          args: [console]
          envFrom:
            - configMapRef: {name: bearingwatch}
            - secretRef: {name: bearingwatch-console}
