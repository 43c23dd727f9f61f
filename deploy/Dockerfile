# From the root of a checkout: docker build -f deploy/Dockerfile -t regulus:1.0.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Dmaven.test.skip package
RUN mkdir release && tar -xzf distribution/target/regulus-*.tar.gz -C release --strip-components=1

FROM eclipse-temurin:17-jre
COPY --from=build /src/release /opt/regulus
# Group 0 may write too, for platforms that choose the user themselves.
RUN install -d -o 10001 -g 0 -m 0775 /data
ENV PATH=/opt/regulus/bin:$PATH
USER 10001:0
WORKDIR /data
ENTRYPOINT ["regulus"]
CMD ["--help"]
