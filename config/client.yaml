# A client of a matchgrid cluster: for --client-config, for scripts/hz-cli, or for your own code.
#
# This is an ordinary Hazelcast client configuration, and spells out what --cluster does without
# one. --cluster and --cluster-name override it.
hazelcast-client:
  cluster-name: matchgrid

  network:
    # One member that answers is enough; the client learns of the others from it.
    cluster-members:
      - 127.0.0.1:5701
    connection-timeout: 2000
    auto-detection:
      enabled: false

  # Give up on a cluster that cannot be reached; Hazelcast's default is to try for ever.
  connection-strategy:
    connection-retry:
      initial-backoff-millis: 200
      cluster-connect-timeout-millis: 6000

  properties:
    hazelcast.client.heartbeat.interval: 1000
    hazelcast.client.heartbeat.timeout: 15000

  serialization:
    java-serialization-filter:
      defaults-disabled: true
      whitelist:
        prefix: [org.matchgrid., com.hazelcast., "["]
        package: [java.io, java.lang, java.lang.invoke, java.time, java.util, java.util.concurrent]
        # A job that came with a jar names it by a URL.
        class: [java.net.URL]
    compact-serialization:
      zero-config-filter:
        defaults-disabled: true
        whitelist:
          prefix: [org.matchgrid.]
