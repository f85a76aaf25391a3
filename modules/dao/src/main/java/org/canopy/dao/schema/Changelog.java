package org.canopy.dao.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import liquibase.Scope;
import liquibase.UpdateSummaryEnum;
import liquibase.command.CommandScope;
import liquibase.database.Database;
import liquibase.database.DatabaseConnection;
import liquibase.database.DatabaseFactory;
import liquibase.database.OfflineConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.resource.ResourceAccessor;
import liquibase.ui.LoggerUIService;
import org.canopy.dao.database.DatabaseException;

/** The changesets that this Canopy brings, and the one place that runs Liquibase on them. */
public final class Changelog {
    private static final String FOLDER = "db/changelog/";
    private static final String MASTER = "changelog.xml";
    private static final Pattern INCLUDE = Pattern.compile("<include file=\"([^\"]+)\"");
    private static final Pattern CHANGE_SET = Pattern.compile("<changeSet id=\"([^\"]+)\"");

    private static final Pattern SEQUENCE = Pattern.compile("<createSequence sequenceName=\"([^\"]+)\"");

    private Changelog() {}

    /** In their order. Liquibase would take seconds of every start to say the same. */
    public static List<String> ids() {
        return matches(INCLUDE, MASTER)
                .flatMap(file -> matches(CHANGE_SET, file))
                .toList();
    }

    static Set<String> sequences() {
        return matches(INCLUDE, MASTER).flatMap(file -> matches(SEQUENCE, file)).collect(toSet());
    }

    /** The SQL that makes the whole schema in an empty database of a kind that Liquibase knows by this name. */
    public static void writeOffline(String kind, OutputStream sql) throws IOException {
        Path folder = Files.createTempDirectory("canopy-offline");
        Path history = folder.resolve("applied.csv");
        try {
            String version = kind.equals("mariadb") ? "version=10.11.0&caseSensitive=true&" : "";
            run(
                    new OfflineConnection(
                            "offline:" + kind + "?" + version + "outputLiquibaseSql=true&changeLogFile=" + history,
                            resources()),
                    "updateSql",
                    Map.of(),
                    sql);
        } finally {
            Files.deleteIfExists(history);
            Files.delete(folder);
        }
    }

    static void run(DatabaseConnection connection, String command, Map<String, Object> arguments, OutputStream output) {
        System.setProperty("liquibase.analytics.enabled", "false");
        try {
            Scope.child(
                    Map.of(
                            Scope.Attr.resourceAccessor.name(),
                            resources(),
                            Scope.Attr.ui.name(),
                            new LoggerUIService()),
                    () -> {
                        Database database = DatabaseFactory.getInstance().findCorrectDatabaseImplementation(connection);
                        // The script is then good for whichever schema the DBA runs it in.
                        database.setOutputDefaultSchema(false);
                        database.setOutputDefaultCatalog(false);
                        CommandScope scope = new CommandScope(command)
                                .addArgumentValue("database", database)
                                .addArgumentValue("changelogFile", FOLDER + MASTER)
                                .addArgumentValue("showSummary", UpdateSummaryEnum.OFF)
                                .addArgumentValue("outputDefaultSchema", false)
                                .addArgumentValue("outputDefaultCatalog", false)
                                .setOutput(output);
                        arguments.forEach(scope::addArgumentValue);
                        scope.execute();
                    });
        } catch (Exception e) {
            throw new DatabaseException(
                    String.valueOf(e.getMessage()).replaceAll("liquibase\\.exception\\.\\w+: ", ""), e);
        }
    }

    private static ResourceAccessor resources() {
        return new ClassLoaderResourceAccessor(Changelog.class.getClassLoader());
    }

    private static Stream<String> matches(Pattern pattern, String file) {
        try (InputStream content = requireNonNull(Changelog.class.getResourceAsStream("/" + FOLDER + file), file)) {
            return pattern.matcher(new String(content.readAllBytes(), UTF_8))
                    .results()
                    .map(found -> found.group(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
