# A matchgrid member: scripts/matchgrid member --config config/member.yaml
#
# This is an ordinary Hazelcast configuration, and spells out what `member` does without one.
# Options on the command line override it. The grid's maps need no entries here.
hazelcast:
  # Members and clients with another name stay apart. It is a label, not a password.
  cluster-name: matchgrid

  network:
    port:
      port: 5701
      auto-increment: false
    # To span machines, name the interface of a PRIVATE network, such as 10.0.1.*.
    # Whoever reaches the port can read and change all data; see docs/operations.md.
    interfaces:
      enabled: true
      interfaces:
        - 127.0.0.1
    join:
      auto-detection:
        enabled: false
      multicast:
        enabled: false
      # List every member, this one included. With three or more listed, a part of the cluster
      # that has no majority of them refuses to answer; --min-members sets another number.
      tcp-ip:
        enabled: true
        # member-list:
        #   - 10.0.1.1:5701
        #   - 10.0.1.2:5701
        #   - 10.0.1.3:5701
    # GET /hazelcast/health/ready on the member's port, and nothing else over HTTP.
    rest-api:
      enabled: true
      endpoint-groups:
        HEALTH_CHECK:
          enabled: true
        CLUSTER_READ:
          enabled: false

  jet:
    enabled: true
    # Needed only for Hazelcast's command line to submit a jar. It lets any client run any code.
    resource-upload-enabled: false
    # The job's processors only pass messages on; the work runs on the partition threads.
    cooperative-thread-count: 1
    # The default of 100 ms stalls each new job once 64 KB have crossed between members.
    flow-control-period: 10

  properties:
    hazelcast.socket.bind.any: false
    hazelcast.phone.home.enabled: false
    # A member that is silent for this long is given up. Keep it above the longest pause of the
    # garbage collector.
    hazelcast.heartbeat.interval.seconds: 1
    hazelcast.max.no.heartbeat.seconds: 15
    # How soon the parts of a split cluster look for each other.
    hazelcast.merge.first.run.delay.seconds: 5
    hazelcast.merge.next.run.delay.seconds: 5
    # How long a stopping member may take to hand its blocks over, in seconds.
    hazelcast.graceful.shutdown.max.wait: 120

  # Classes that may be deserialised. Without this section the same list applies.
  serialization:
    java-serialization-filter:
      defaults-disabled: true
      whitelist:
        prefix: [org.matchgrid., com.hazelcast., "["]
        package: [java.io, java.lang, java.lang.invoke, java.time, java.util, java.util.concurrent]
    compact-serialization:
      zero-config-filter:
        defaults-disabled: true
        whitelist:
          prefix: [org.matchgrid.]
