package org.canopy.cli.files;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.canopy.cli.client.Diagnostics;
import org.canopy.cli.client.Input;
import org.canopy.cli.common.Failure;
import org.canopy.formats.FormatException;
import org.canopy.formats.TextStyle;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.formats.dbc.DbcReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads a DBC file for a command that needs no server. */
final class DbcInput {
    /** The exit status for a file that cannot be read. 1 is an answer. */
    static final int TROUBLE = 2;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The files' encoding. Detected by default.")
    @Nullable
    String encoding;

    DbcFile read(Path file, PrintWriter warnings) {
        Charset charset = encoding == null
                ? null
                : TextStyle.charsetNamed(encoding)
                        .orElseThrow(() -> new Failure("There is no encoding " + encoding + "."));
        try {
            DbcFile dbc = DbcReader.read(Input.of(file), charset);
            dbc.warnings()
                    .forEach(warning -> warnings.println(Diagnostics.of(
                            file.toString(),
                            warning.line(),
                            "warning",
                            warning.message().toString())));
            return dbc;
        } catch (FormatException e) {
            throw new Failure(
                    Diagnostics.of(file.toString(), e.line(), "", e.phrase().toString()), e);
        }
    }
}
