package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.canopy.dao.schema.Archive;

/**
 * The demo as a release of Canopy has stored it: a backup, a dump of PostgreSQL, the embedded database, and what the API answered then. The
 * folders under {@code src/test/released} never change. {@link #main} records a new one.
 */
public record ReleasedDemo(Path folder) {
    private static final String PASSWORD = "the released demo";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path FOLDERS = Distribution.PROJECT.resolve("modules/server/src/test/released");

    public static List<ReleasedDemo> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDERS)) {
            return folders.sorted().map(ReleasedDemo::new).toList();
        }
    }

    public Path backup() {
        return folder.resolve("backup.zip");
    }

    public int changeSets() throws IOException {
        try (Archive archive = Archive.open(backup())) {
            return archive.manifest().changeSets().size();
        }
    }

    public long rows() throws IOException {
        try (Archive archive = Archive.open(backup())) {
            return archive.manifest().rows();
        }
    }

    public String dump() throws IOException {
        try (InputStream dump = new GZIPInputStream(Files.newInputStream(folder.resolve("postgresql.sql.gz")))) {
            return new String(dump.readAllBytes(), UTF_8);
        }
    }

    /** The embedded database, as a kill has left it. That of 1.0 is in the middle of a transaction. */
    public void unpackInto(Path dataFolder) throws IOException {
        try (InputStream database = new GZIPInputStream(Files.newInputStream(folder.resolve("canopy.mv.db.gz")))) {
            Files.copy(
                    database, Files.createDirectories(dataFolder.resolve("db")).resolve("canopy.mv.db"));
        }
    }

    /** The compiled classes that programs were written against. */
    public Path classes() {
        return folder.resolve("classes.jar");
    }

    public static Caller admin(RunningCanopy canopy) {
        return Caller.anonymous(canopy).signIn("admin", PASSWORD);
    }

    /** A later Canopy may answer more fields, and nothing less. */
    public void assertServedBy(RunningCanopy canopy) throws IOException {
        JsonNode recorded;
        try (InputStream answers = new GZIPInputStream(Files.newInputStream(folder.resolve("answers.json.gz")))) {
            recorded = JSON.readTree(answers);
        }
        Caller admin =
                Caller.anonymous(canopy).withToken(recorded.required("token").asText());
        assertThat(recorded.required("answers")).isNotEmpty();
        recorded.get("answers").forEachEntry((route, then) -> assertWithin(route, then, answer(admin, route)));
    }

    /** Takes the new folder's name, and how many of the last changesets to take back. */
    public static void main(String[] arguments) throws Exception {
        ReleasedDemo demo = new ReleasedDemo(Files.createDirectories(FOLDERS.resolve(arguments[0])));
        try (Postgres database = new Postgres().withRoles();
                CanopyProcess server =
                        new CanopyProcess().with(database.migrate()).with("CANOPY_ADMIN_PASSWORD", PASSWORD)) {
            demo.write("answers.json.gz", answersOf(server.start("--demo")));
            server.stop();
            if (!arguments[1].equals("0")) {
                database.sql(
                                DatabaseServer.OWNER,
                                database.canopy(DatabaseServer.OWNER, "db", "rollback-sql", "--count", arguments[1])
                                        .success())
                        .success();
            }
            server.command("backup", demo.backup().toString()).success();
            ProcessBuilder dump = new ProcessBuilder("pg_dump", "--no-owner", "--no-privileges", "canopy");
            dump.environment().putAll(database.superuser());
            // An older psql does not know these two lines.
            demo.write("postgresql.sql.gz", Outcome.of(dump).success().replaceAll("(?m)^\\\\(un)?restrict .*$", ""));
        }
        try (CanopyProcess embedded = new CanopyProcess()) {
            embedded.command("restore", demo.backup().toString()).success();
            embedded.start();
            embedded.kill();
            demo.write("canopy.mv.db.gz", Files.readAllBytes(embedded.data().resolve("db/canopy.mv.db")));
        }
        demo.recordClasses();
    }

    private static String answersOf(RunningCanopy canopy) throws IOException {
        String token = Caller.anonymous(canopy)
                .withPassword("admin", PASSWORD)
                .post("tokens", "{'name': 'released'}")
                .expect(201)
                .text("/token");
        Caller admin = Caller.anonymous(canopy).withToken(token);
        String bus = admin.get("buses?name=Pump").each("id").get(0);
        long release = admin.create("releases", "{'busId': ?, 'name': 'Stored', 'acceptFindings': true}", bus);
        String signal =
                "signals/" + admin.get("signals?busId=" + bus).each("id").get(0);
        admin.with("Change-Reason", "Gr%C3%B6%C3%9Fer")
                .patch(signal, "{'factor': '0.123', 'description': {'de': 'Öl 🚒'}}")
                .expect(200);
        String deleted = "connectors/" + admin.create("connectors", "{'code': 'Deleted'}");
        admin.delete(deleted).expect(204);

        List<String> routes = new ArrayList<>(List.of(
                "revisions?limit=1000",
                signal + "/history",
                deleted + "/history",
                "buses/" + bus + "/export?releaseId=" + release,
                "buses/" + bus + "/diff?fromReleaseId=" + release));
        admin.get("buses").each("id").forEach(id -> routes.add("buses/" + id + "/export"));
        admin.get("openapi.json")
                .json()
                .get("paths")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(path -> path.endsWith("/{id}/history"))
                .forEach(path -> routes.add(path.split("/", -1)[1] + "?limit=1000"));
        Map<String, JsonNode> answers = new TreeMap<>();
        routes.forEach(route -> answers.put(route, answer(admin, route)));
        return JSON.writeValueAsString(Map.of("token", token, "answers", answers));
    }

    private static JsonNode answer(Caller admin, String route) {
        Answer answer = admin.get(route).expect(200);
        return route.contains("/export") ? JSON.valueToTree(new String(answer.bytes(), ISO_8859_1)) : answer.json();
    }

    private static void assertWithin(String place, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            then.forEachEntry((field, value) -> assertWithin(place + "." + field, value, now.path(field)));
        } else if (then.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(then);
            IntStream.range(0, then.size())
                    .forEach(index -> assertWithin(place + "[" + index + "]", then.get(index), now.get(index)));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }

    private void recordClasses() throws IOException, InterruptedException {
        ProcessBuilder jar = new ProcessBuilder(
                "jar", "--create", "--no-manifest", "--file", classes().toString());
        for (String part : List.of("can", "formats", "dto", "entities/generic", "dao/generic", "managers/generic")) {
            Path compiled = Distribution.PROJECT.resolve("modules/" + part.split("/", -1)[0] + "/target/classes");
            jar.command().addAll(List.of("-C", compiled.toString(), "org/canopy/" + part));
        }
        Outcome.of(jar).success();
    }

    private void write(String name, String text) throws IOException {
        write(name, text.getBytes(UTF_8));
    }

    private void write(String name, byte[] content) throws IOException {
        try (OutputStream file = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            file.write(content);
        }
    }
}
