package org.canopy.cli.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.Callable;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.canopy.dao.schema.BackupRequests;
import org.canopy.dao.schema.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Writes the server's whole database into one file, also while people work.")
public final class BackupCommand implements Callable<Integer> {
    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "By default canopy-DATE-TIME.zip, in UTC.")
    Path file = Path.of(DateTimeFormatter.ofPattern("'canopy-'yyyyMMdd-HHmmss'.zip'")
            .withZone(ZoneOffset.UTC)
            .format(Instant.now()));

    public BackupCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (Files.isDirectory(file)) {
            throw new Failure(file + " is a folder. Name the file to write.");
        }
        Target target = Target.of(environment);
        try {
            Manifest written = target.database().embedded() && target.data().isInUse()
                    ? new BackupRequests(target.data().backups()).ask(file, target.data()::isInUse)
                    : target.existing().backUp(file);
            command.commandLine().getOut().println("Wrote " + written.rows() + " rows to " + file + ".");
            return 0;
        } catch (IOException e) {
            throw Failure.at(file, e);
        } catch (UncheckedIOException e) {
            throw Failure.at(file, requireNonNull(e.getCause()));
        }
    }
}
