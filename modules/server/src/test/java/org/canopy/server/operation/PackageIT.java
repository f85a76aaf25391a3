package org.canopy.server.operation;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.Nobody;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.Unpacked;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    @AutoClose
    private final Unpacked unpacked = new Unpacked();

    PackageIT() throws Exception {}

    @Test
    void itHoldsTheLaunchersTheWarAndAnSbom() throws IOException {
        assertThat(List.of(
                        "bin/canopy.cmd",
                        "lib/canopy.war",
                        "db/postgresql/roles.sql",
                        "deploy/examples/canopy.service"))
                .allMatch(file -> Files.isRegularFile(unpacked.home().resolve(file)));
        assertThat(JSON.readTree(unpacked.home().resolve("canopy-sbom.json").toFile())
                        .get("components")
                        .findValuesAsText("name"))
                .contains("wildfly-galleon-pack", "primefaces", "liquibase-core", "h2", "postgresql")
                .doesNotContain("playwright");
    }

    @Test
    void anOrdinaryUserRunsItAndOnlyTheDataFolderIsWritten(@TempDir Path work) throws Exception {
        Map<Path, Long> before = changeTimes(unpacked.home());
        Path data = Nobody.owns(work).resolve("my data");
        try (CanopyProcess server = new CanopyProcess()
                .with("CANOPY_DATA", data)
                .with("HOME", work)
                .with("CANOPY_JAVA_OPTS", "")
                .with("CANOPY_LOG_FORMAT", "json")
                .with("CANOPY_METRICS_TOKEN", "for-prometheus")
                .through(command -> {
                    command.command()
                            .set(0, unpacked.home().resolve("bin/canopy").toString());
                    return Nobody.runs(command.directory(work.toFile()));
                })) {
            RunningCanopy canopy = server.start();

            doTheMainJob(Caller.admin(canopy));
            assertMonitored(canopy);
            Answer refused = Caller.anonymous(canopy)
                    .withPassword("admin", "wrong")
                    .post("tokens", "{'name': 'a'}")
                    .expect(401);
            server.stop();

            String requestId = refused.header("X-Request-Id");
            assertThat(requestId).isNotBlank();
            assertThat(server.log()).contains(requestId).doesNotContain(" ERROR ");
            assertThat(JSON.readerFor(JsonNode.class)
                            .<JsonNode>readValues(
                                    data.resolve("log/canopy.json").toFile())
                            .readAll())
                    .anyMatch(line -> line.at("/mdc/requestId").asText().equals(requestId));
        }
        assertThat(changeTimes(unpacked.home())).isEqualTo(before);
        assertThat(work.toFile().list()).containsExactly("my data");
    }

    private static void doTheMainJob(Caller admin) {
        String bus = "buses/"
                + admin.create(
                        "buses", "{'siteId': ?, 'name': 'Body'}", admin.create("sites", "{'code': 'A', 'name': 'A'}"));
        admin.upload(bus + "/import", "BU_: Pump\nBO_ 1 State: 8 Pump\n SG_ Oil : 0|8@1+ (1,0) [0|0] \"\" Pump\n")
                .expect(200);
        admin.patch("signals/" + admin.get("signals").number("/items/0/id"), "{'factor': '0.5'}")
                .expect(200);
        assertThat(admin.get(bus + "/export").body()).contains("Oil : 0|8@1+ (0.5,0)");
        admin.upload(
                        bus + "/import?format=xlsx",
                        admin.get(bus + "/export?format=xlsx").expect(200).bytes())
                .expect(200)
                .has("/updated", "0");
    }

    private static void assertMonitored(RunningCanopy canopy) throws Exception {
        assertThat(get(canopy, "/sign-in", "").body()).contains("Sign in");
        assertThat(get(canopy, "/health/ready", "").body()).contains("UP");
        assertThat(get(canopy, "/metrics", "Bearer wrong").statusCode()).isEqualTo(403);
        assertThat(get(canopy, "/metrics", "Bearer for-prometheus").body())
                .contains(
                        "canopy_ready 1.0",
                        "canopy_request_seconds_count{kind=\"api\",status=\"201\"} 3",
                        "jvm_memory_used_bytes");
    }

    private static HttpResponse<String> get(RunningCanopy canopy, String path, String authorization) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(canopy.address().resolve(path))
                        .header("Authorization", authorization)
                        .build(),
                BodyHandlers.ofString());
    }

    private static Map<Path, Long> changeTimes(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }
}
