package org.canopy.cli.serve;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;

/**
 * The JDBC connection: the embedded database unless CANOPY_DB_URL names another.
 *
 * @param migratesItself whether the server brings the schema up to date, or refuses one that is behind
 */
public record Database(Kind kind, String url, String user, String password, boolean embedded, boolean migratesItself) {
    /** A write waits a minute for its bus, which an import may hold for a while. */
    public enum Kind {
        H2("set lock_timeout 60000"),
        POSTGRESQL("set lock_timeout = '60s'"),
        MARIADB("set innodb_lock_wait_timeout = 60, sql_mode = 'STRICT_ALL_TABLES'");

        private final String sessionSql;

        Kind(String sessionSql) {
            this.sessionSql = sessionSql;
        }

        public String driver() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String sessionSql() {
            return sessionSql;
        }
    }

    private static final String EMBEDDED_OPTIONS = String.join(
            ";",
            // By default H2 acknowledges a commit before it is written, and a kill loses it.
            "WRITE_DELAY=0",
            // H2 would move data about within the file when it closes. Compaction writes a new file instead.
            "MAX_COMPACT_TIME=0",
            // Each driver keeps its own prepared statements. The pool's cache could hand H2's client a dead one.
            "QUERY_CACHE_SIZE=200",
            // H2 would log each try of a write that waits for a row. Real faults reach Canopy's own log.
            "TRACE_LEVEL_FILE=0",
            // The connection pool closes the database, after the last request has ended.
            "DB_CLOSE_ON_EXIT=FALSE");

    public static Database from(Environment environment, DataFolder data) {
        Optional<String> given = environment.get("CANOPY_DB_URL");
        String mode = environment.get("CANOPY_DB_MIGRATE").orElse(given.isEmpty() ? "auto" : "check");
        if (!mode.matches("auto|check")) {
            throw new Failure("CANOPY_DB_MIGRATE must be auto or check, not \"" + mode + "\".");
        }
        boolean auto = mode.equals("auto");
        return given.map(url -> new Database(
                        kindOf(url),
                        tuned(url),
                        environment.get("CANOPY_DB_USER").orElse("canopy"),
                        environment.get("CANOPY_DB_PASSWORD").orElse(""),
                        false,
                        auto))
                .orElseGet(() -> new Database(Kind.H2, embeddedUrl(data.database()), "canopy", "", true, auto));
    }

    /** The name of its driver in subsystems.yml. */
    public String driver() {
        return embedded ? "embedded" : kind.driver();
    }

    private static String embeddedUrl(Path file) {
        if (file.toString().contains(";")) {
            throw new Failure("The embedded database cannot live in a path with a semicolon. Change CANOPY_DATA.");
        }
        return "jdbc:h2:file:" + file + ";" + EMBEDDED_OPTIONS;
    }

    /** Without this, PostgreSQL takes the rows of an import one at a time. */
    private static String tuned(String url) {
        return kindOf(url) != Kind.POSTGRESQL || url.contains("reWriteBatchedInserts")
                ? url
                : url + (url.contains("?") ? "&" : "?") + "reWriteBatchedInserts=true";
    }

    private static Kind kindOf(String url) {
        return Stream.of(Kind.values())
                .filter(kind -> url.startsWith("jdbc:" + kind.driver() + ":"))
                .findFirst()
                .orElseThrow(() ->
                        new Failure("CANOPY_DB_URL must start with jdbc:postgresql:, jdbc:mariadb: or jdbc:h2:."));
    }
}
