package org.canopy.cli.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.canopy.can.network.Limits;
import org.canopy.cli.common.Failure;

public final class Input {

    private Input() {}

    /** The server refuses a larger file too, but only after a wait for the upload. */
    public static byte[] of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(Limits.FILE_BYTES + 1);
            if (content.length > Limits.FILE_BYTES) {
                throw new Failure(file + ": The file is larger than " + Limits.FILE_BYTES / (1024 * 1024) + " MB.");
            }
            return content;
        } catch (IOException e) {
            throw Failure.at(file, e);
        }
    }

    /** What the API calls the format of a file with this name. */
    static String formatOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.matches(".*\\.xls.?")
                ? "xlsx"
                : name.endsWith(".csv") ? "csv" : name.matches(".*\\.html?") ? "html" : "dbc";
    }
}
