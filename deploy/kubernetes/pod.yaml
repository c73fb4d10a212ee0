# Stateful sets only for their stable names: a restarted pod gets its partitions back at once.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: any}
spec:
  serviceName: bearingwatch
  podManagementPolicy: Parallel
  template:
    metadata:
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /q/metrics, prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      # They would be variables that start with BEARINGWATCH_.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: bearingwatch:0.1.0
          ports: [{name: http, containerPort: 8080}]
          env:
            - name: BEARINGWATCH_INSTANCE
              valueFrom: {fieldRef: {fieldPath: metadata.name}}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
            - {name: kafka, mountPath: /etc/bearingwatch/kafka, readOnly: true}
      volumes:
        # Local state is rebuilt from Kafka.
        - {name: data, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
        - {name: kafka, secret: {secretName: bearingwatch-kafka}}
