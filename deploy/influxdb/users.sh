#!/bin/sh
# InfluxDB's image runs this once, after it has made the bucket.
set -eu
bucket=$DOCKER_INFLUXDB_INIT_BUCKET_ID
# With the default of a week, a query over ten years has to open 520 shards.
influx bucket update --id "$bucket" --shard-group-duration 52w
influx v1 auth create --username history --password "$INFLUX_HISTORY_PASSWORD" \
  --read-bucket "$bucket" --write-bucket "$bucket"
influx v1 auth create --username grafana --password "$INFLUX_GRAFANA_PASSWORD" --read-bucket "$bucket"
