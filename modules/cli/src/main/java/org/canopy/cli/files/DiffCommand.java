package org.canopy.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.can.network.Network;
import org.canopy.cli.client.Diagnostics;
import org.canopy.cli.common.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description =
                "Compares two DBC files by meaning, with no server. Exits with 1 if they differ, and with 2 if one cannot be read.",
        sortOptions = false)
public final class DiffCommand implements Callable<Integer> {

    private static final int DIFFERENT = 1;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier file.")
    Path from;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later file.")
    Path to;

    @Mixin
    DbcInput input;

    @Option(names = "--breaking", description = "Counts only what breaks an existing receiver.")
    boolean onlyBreaking;

    @Override
    public Integer call() {
        try {
            List<Difference> differences = Diff.between(read(from), read(to)).ofMeaning().stream()
                    .filter(step -> step.breaking() || !onlyBreaking)
                    .toList();
            differences.forEach(step -> command.commandLine()
                    .getOut()
                    .println(Diagnostics.printable(step.describe()
                            + (step.breaking() ? " [" + Difference.warning(step.receivers()) + "]" : ""))));
            return differences.isEmpty() ? 0 : DIFFERENT;
        } catch (Failure e) {
            command.commandLine().getErr().println(e.getMessage());
            return DbcInput.TROUBLE;
        }
    }

    private Network read(Path file) {
        return input.read(file, command.commandLine().getErr()).network().withLabelledAttributes();
    }
}
