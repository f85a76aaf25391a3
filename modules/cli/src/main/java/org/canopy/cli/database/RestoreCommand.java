package org.canopy.cli.database;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.canopy.dao.schema.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills an empty database of any kind from a backup.")
public final class RestoreCommand implements Runnable {
    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "What canopy backup has written.")
    Path file;

    public RestoreCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        try {
            Manifest restored = Target.of(environment).open().restore(file);
            command.commandLine()
                    .getOut()
                    .println("Restored " + restored.rows() + " rows, as they were at " + restored.madeAt() + ".");
        } catch (UncheckedIOException e) {
            throw Failure.at(file, requireNonNull(e.getCause()));
        }
    }
}
