package org.canopy.cli.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.cli.common.Failure;
import org.canopy.formats.FormatException;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;

public final class Input {

    private static final Pattern HIDDEN = Pattern.compile("(^|[/\\\\])(\\.|~\\$)");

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
        return name.matches(".*\\.xls.?") ? "xlsx" : name.matches(".*\\.[ct]sv") ? "csv" : "dbc";
    }

    /** The file, or those in the folder and below it. Each is named with its folder, in case another has its name. */
    static Stream<NamedFile> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(new NamedFile(path.normalize().toString().replace('\\', '/'), of(path)));
        }
        try (Stream<Path> files = Files.walk(path)) {
            List<Path> networks = files.filter(file -> Files.isRegularFile(file)
                            && !HIDDEN.matcher(path.relativize(file).toString()).find()
                            && file.toString().matches("(?i).*\\.(dbc|xls.?|[ct]sv)"))
                    .sorted()
                    .toList();
            if (networks.isEmpty()) {
                throw new Failure(path + ": The folder has no DBC file and no matrix.");
            }
            return networks.stream().flatMap(Input::filesAt);
        } catch (IOException e) {
            throw Failure.at(path, e);
        }
    }

    /** With the content of each zip in its place, since the server takes no zip in a zip. A file that is named twice counts once. */
    static List<NamedFile> unzipped(List<NamedFile> files) {
        Map<String, NamedFile> byName = new LinkedHashMap<>();
        for (NamedFile file : files) {
            try {
                Zip.unpackWithFolders(file).forEach(each -> byName.putIfAbsent(each.name(), each));
            } catch (FormatException e) {
                throw new Failure(file.name() + ": " + e.getMessage(), e);
            }
        }
        return List.copyOf(byName.values());
    }
}
