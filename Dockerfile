# Untested: no container engine has built this file yet.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
COPY --from=build /build/target/lib /opt/vigia/lib
COPY --from=build /build/target/vigia.jar /opt/vigia/
COPY src/dist/bin /opt/vigia/bin
ENV PATH=/opt/vigia/bin:$PATH VIGIA_CACHE=/var/cache/vigia
RUN useradd --system vigia && install -d -o vigia /workspace /var/cache/vigia
USER vigia
RUN vigia-prepare && vigia init /workspace \
    && printf 'console:\n  address: 0.0.0.0\n  port: 8080\n' >/workspace/config/service.yaml
WORKDIR /workspace
VOLUME /workspace
EXPOSE 8080
ENTRYPOINT ["vigia"]
CMD ["serve"]
