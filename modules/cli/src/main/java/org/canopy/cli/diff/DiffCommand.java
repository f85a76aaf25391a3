package org.canopy.cli.diff;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.canopy.can.diff.Diff;
import org.canopy.can.diff.Difference;
import org.canopy.can.network.Network;
import org.canopy.cli.Failure;
import org.canopy.cli.client.Diagnostics;
import org.canopy.cli.client.Input;
import org.canopy.formats.FormatException;
import org.canopy.formats.TextStyle;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.formats.dbc.DbcReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
    private static final int TROUBLE = 2;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier file.")
    Path from;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later file.")
    Path to;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of both. Detected by default.")
    @Nullable
    String encoding;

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
            return TROUBLE;
        }
    }

    private Network read(Path file) {
        Charset charset = encoding == null
                ? null
                : TextStyle.charsetNamed(encoding)
                        .orElseThrow(() -> new Failure("There is no encoding " + encoding + "."));
        try {
            DbcFile dbc = DbcReader.read(Input.of(file), charset);
            dbc.warnings()
                    .forEach(warning -> command.commandLine()
                            .getErr()
                            .println(Diagnostics.of(
                                    file.toString(),
                                    warning.line(),
                                    "warning",
                                    warning.message().toString())));
            return dbc.network();
        } catch (FormatException e) {
            throw new Failure(
                    Diagnostics.of(file.toString(), e.line(), "", e.phrase().toString()), e);
        }
    }
}
