# From the root of the repository: docker build -f docker/Dockerfile -t matchgrid .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY modules modules
RUN mvn -B -ntp -q -Dmaven.test.skip -pl modules/cli -am package

# This base is built for ARM too; the Alpine one of Java 17 is not.
FROM eclipse-temurin:17-jre
RUN useradd --no-create-home --uid 10001 matchgrid
COPY --from=build /source/modules/cli/target/lib /opt/matchgrid/lib
COPY --from=build /source/modules/cli/target/matchgrid*.jar /opt/matchgrid/
COPY LICENSE THIRD-PARTY.md /opt/matchgrid/
COPY --chmod=755 docker/entrypoint docker/healthcheck /opt/matchgrid/
USER 10001
WORKDIR /data
EXPOSE 5701
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s CMD ["/opt/matchgrid/healthcheck"]
ENTRYPOINT ["/opt/matchgrid/entrypoint"]
CMD ["member"]
