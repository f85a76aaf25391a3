package org.canopy.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.canopy.cli.common.Environment;
import org.canopy.dao.schema.Maintenance;
import org.canopy.dao.schema.SchemaStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "db", description = "Looks at the schema of the server's database, and migrates it.")
public final class DbCommand {
    private static final Map<String, String> KINDS =
            Map.of("postgresql", "postgresql", "mariadb", "mariadb", "h2", "h2", "sqlserver", "mssql");

    private final Environment environment;

    @Spec
    CommandSpec command;

    public DbCommand(Environment environment) {
        this.environment = environment;
    }

    @Command(name = "status", description = "Says whether the schema fits this Canopy, and exits with 1 if not.")
    public int status() {
        SchemaStatus status = Target.of(environment).existing().status();
        out().println(status.describe());
        status.pending().forEach(id -> out().println("  " + id));
        return status.isCurrent() ? 0 : 1;
    }

    @Command(name = "sql", description = "Prints the SQL of the pending changes, and changes nothing.")
    public void sql(
            @Option(
                            names = "--offline",
                            paramLabel = "KIND",
                            description =
                                    "With no database: the whole schema for postgresql, mariadb, h2 or sqlserver.")
                    @Nullable
                    String kind)
            throws IOException {
        ByteArrayOutputStream sql = new ByteArrayOutputStream();
        if (kind == null) {
            Target.of(environment).existing().writePendingSql(sql);
        } else {
            Maintenance.writeOffline(
                    Optional.ofNullable(KINDS.get(kind.toLowerCase(Locale.ROOT)))
                            .orElseThrow(() -> new ParameterException(
                                    command.commandLine(), "--offline takes postgresql, mariadb, h2 or sqlserver")),
                    sql);
        }
        print(sql);
    }

    @Command(name = "update", description = "Applies the pending changes.")
    public void update() {
        Target target = Target.of(environment);
        Maintenance database = target.open();
        int pending = database.status().pending().size();
        database.update(target.database().embedded() ? Optional.of(target.data().backups()) : Optional.empty());
        out().println("The database schema is up to date. Changes applied: " + pending + ".");
    }

    @Command(
            name = "rollback-sql",
            description = "Prints the SQL that takes changes back, and changes nothing. What they hold is lost by it.")
    public void rollbackSql(
            @Option(
                            names = "--count",
                            paramLabel = "N",
                            description =
                                    "The last N applied changes. By default the pending ones, or if there are none the last.")
                    @Nullable
                    Integer count) {
        if (count != null && count < 1) {
            throw new ParameterException(command.commandLine(), "--count is at least 1");
        }
        ByteArrayOutputStream sql = new ByteArrayOutputStream();
        Maintenance database = Target.of(environment).existing();
        if (count == null && !database.status().pending().isEmpty()) {
            database.writeRollbackOfPending(sql);
        } else {
            database.writeRollbackOfLast(requireNonNullElse(count, 1), sql);
        }
        print(sql);
    }

    @Command(name = "unlock", description = "Frees the lock that a killed migration has left.")
    public void unlock() {
        Maintenance database = Target.of(environment).existing();
        Optional<String> lock = database.status().lock();
        database.unlock();
        out().println(lock.map(holder -> "Freed the lock of " + holder + ".").orElse("No migration holds the lock."));
    }

    /** All at once, so that a failure leaves no half script. */
    private void print(ByteArrayOutputStream sql) {
        out().print(sql.size() == 0 ? "-- The database schema is up to date.\n" : sql.toString(UTF_8));
        out().flush();
    }

    private PrintWriter out() {
        return command.commandLine().getOut();
    }
}
