package org.canopy.cli.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Meaning;
import org.canopy.can.network.Network;
import org.canopy.cli.client.BusDiff;
import org.canopy.cli.client.Diagnostics;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description =
                "Compares two DBC files by meaning, with no server, or a bus with one of its releases. Exits with 1 if they differ, and with 2 if one cannot be read.",
        sortOptions = false)
public final class DiffCommand implements Callable<Integer> {

    private static final int DIFFERENT = 1;

    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", arity = "0..1", paramLabel = "OLD", description = "The earlier file.")
    @Nullable
    Path from;

    @Parameters(index = "1", arity = "0..1", paramLabel = "NEW", description = "The later file.")
    @Nullable
    Path to;

    @Mixin
    BusDiff bus;

    @Mixin
    DbcInput input;

    @Option(names = "--breaking", description = "Counts only what breaks an existing receiver.")
    boolean onlyBreaking;

    @Option(names = "--renames", description = "With --breaking, counts new names too, which break generated code.")
    boolean renames;

    public DiffCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        if (bus.isAsked() ? !bus.isComplete() || from != null : to == null) {
            throw new ParameterException(
                    command.commandLine(), "Name two files, or a bus with --bus and its release with --since.");
        }
        try {
            List<BusDiff.Line> differences = (bus.isAsked() ? bus.lines(environment) : ofFiles())
                    .stream()
                            .filter(line -> !onlyBreaking || line.breaking() || (renames && line.rename()))
                            .toList();
            differences.forEach(line -> command.commandLine()
                    .getOut()
                    .println(Diagnostics.printable(
                            line.text() + (line.breaking() ? " [" + Difference.warning(line.receivers()) + "]" : ""))));
            return differences.isEmpty() ? 0 : DIFFERENT;
        } catch (Failure e) {
            command.commandLine().getErr().println(e.getMessage());
            return DbcInput.TROUBLE;
        }
    }

    private List<BusDiff.Line> ofFiles() {
        return Diff.between(read(requireNonNull(from)), read(requireNonNull(to))).ofMeaning().stream()
                .map(step -> new BusDiff.Line(
                        step.describe().toString(),
                        step.breaking(),
                        step.meaning() == Meaning.RENAMED,
                        step.receivers()))
                .toList();
    }

    private Network read(Path file) {
        return input.read(file, command.commandLine().getErr()).network().withLabelledAttributes();
    }
}
