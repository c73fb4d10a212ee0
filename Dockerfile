# One image for the six services and the command line; its first argument chooses.
FROM maven:3.9.11-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B --no-transfer-progress -Dmaven.test.skip=true -pl '!system-tests,!load-tests' package \
    && deploy/collect /opt/bearingwatch

FROM eclipse-temurin:17.0.17_10-jre-noble
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /data --create-home bearingwatch
COPY --from=build /opt/bearingwatch /opt/bearingwatch
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080 BEARINGWATCH_STATE_DIR=/data/state
USER 10001:10001
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["/opt/bearingwatch/entrypoint"]
CMD ["--help"]
