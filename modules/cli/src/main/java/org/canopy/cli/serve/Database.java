package org.canopy.cli.serve;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.canopy.cli.Environment;
import org.canopy.cli.Failure;

/** The JDBC connection: the embedded database unless CANOPY_DB_URL names another. */
record Database(String driver, String url, String user, String password) {
    private static final String EMBEDDED_OPTIONS = String.join(
            ";",
            // By default H2 acknowledges a commit before it is written, and a kill loses it.
            "WRITE_DELAY=0",
            // A write waits for its bus, which an import may hold for a while.
            "LOCK_TIMEOUT=60000",
            // The connection pool closes the database, after the last request has ended.
            "DB_CLOSE_ON_EXIT=FALSE");

    static Database from(Environment environment, DataFolder data) {
        return environment
                .get("CANOPY_DB_URL")
                .map(url -> new Database(
                        driverFor(url),
                        url,
                        environment.get("CANOPY_DB_USER").orElse("canopy"),
                        environment.get("CANOPY_DB_PASSWORD").orElse("")))
                .orElseGet(() -> embedded(data.database()));
    }

    private static Database embedded(Path file) {
        if (file.toString().contains(";")) {
            throw new Failure("The embedded database cannot live in a path with a semicolon. Change CANOPY_DATA.");
        }
        return new Database("h2", "jdbc:h2:file:" + file + ";" + EMBEDDED_OPTIONS, "canopy", "");
    }

    private static String driverFor(String url) {
        return Stream.of("postgresql", "h2")
                .filter(driver -> url.startsWith("jdbc:" + driver + ":"))
                .findFirst()
                .orElseThrow(() -> new Failure("CANOPY_DB_URL must start with jdbc:postgresql: or jdbc:h2:."));
    }
}
