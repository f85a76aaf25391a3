package org.canopy.server.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A real database server on a free loopback port, with a temporary folder. Closing removes both. */
public abstract sealed class DatabaseServer implements AutoCloseable permits Postgres, MariaDb {
    public static final String OWNER = "canopy_owner";
    public static final String APPLICATION = "canopy";

    final Path folder = Scratch.folder();
    final int port = Scratch.freePort();
    private final Thread closeAtExit = new Thread(this::discard);

    DatabaseServer() {
        Runtime.getRuntime().addShutdownHook(closeAtExit);
    }

    /** The database that this run of the tests is about. */
    public static String chosenKind() {
        return System.getProperty("canopy.database", "h2");
    }

    public static void choose(String kind) {
        System.setProperty("canopy.database", kind);
    }

    /** Running, with the roles and an empty database. H2 needs none. */
    public static Optional<DatabaseServer> of(String kind) throws Exception {
        return switch (kind) {
            case "h2" -> Optional.empty();
            case "postgresql" -> Optional.of(new Postgres().withRoles());
            case "mariadb" -> Optional.of(new MariaDb().withRoles());
            default -> throw new IllegalArgumentException("There is no database kind " + kind);
        };
    }

    public static String passwordOf(String role) {
        return "the " + role + " password";
    }

    public abstract String url();

    /** Runs a script with the database's own client, which stops at an error. */
    public abstract Outcome sql(String role, String script) throws IOException, InterruptedException;

    public abstract void grant() throws IOException, InterruptedException;

    public abstract void stop() throws IOException, InterruptedException;

    public Map<String, String> settings(String role) {
        return Map.of("CANOPY_DB_URL", url(), "CANOPY_DB_USER", role, "CANOPY_DB_PASSWORD", passwordOf(role));
    }

    public Outcome canopy(String role, String... arguments) throws IOException, InterruptedException {
        return Outcome.of(Distribution.command(settings(role), arguments));
    }

    /** Does the DBA's part, and returns the settings for a server. */
    public Map<String, String> migrate() throws IOException, InterruptedException {
        canopy(OWNER, "db", "update").success();
        grant();
        return settings(APPLICATION);
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(closeAtExit);
        discard();
    }

    static String script(String name) throws IOException {
        return Files.readString(Distribution.HOME.resolve("db").resolve(name));
    }

    private void discard() {
        try {
            stop();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        Scratch.delete(folder);
    }
}
