# Three members on a network of their own, which has no route out and publishes no port.
#
#   docker compose -f docker/compose.yaml up --build --wait
#   docker compose -f docker/compose.yaml run --rm client match circuit.mtx --cluster member1:5701
x-member: &member
  image: matchgrid
  command:
    - member
    - --bind=172.28.57.*
    - --join=172.28.57.11:5701,172.28.57.12:5701,172.28.57.13:5701
  mem_limit: ${MATCHGRID_MEMORY:-2g}
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  # A stopping member may take 120 s to hand its blocks over.
  stop_grace_period: 130s

services:
  member1:
    <<: *member
    build:
      context: ..
      dockerfile: docker/Dockerfile
    networks:
      grid:
        ipv4_address: 172.28.57.11
  member2:
    <<: *member
    depends_on: [member1]
    networks:
      grid:
        ipv4_address: 172.28.57.12
  member3:
    <<: *member
    depends_on: [member1]
    networks:
      grid:
        ipv4_address: 172.28.57.13

  # The command line. It sees the folder MATCHGRID_DATA as its own, and writes there as user 10001.
  client:
    image: matchgrid
    profiles: [client]
    command: [grid, status, --cluster, "member1:5701"]
    healthcheck:
      disable: true
    volumes:
      - ${MATCHGRID_DATA:-../docs/examples}:/data
    networks: [grid]

networks:
  grid:
    internal: true
    ipam:
      config:
        - subnet: 172.28.57.0/24
