package org.canopy.formats.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;

/** One pass over a zip. Sizes are counted while unpacking, because those that a zip declares may be false. */
final class Unpacker {
    private static final Charset WINDOWS_NAMES = Charset.forName("IBM437");
    private static final Set<String> LITTER = Set.of("__macosx", ".ds_store", "thumbs.db");
    private static final Pattern OFFICE_PART =
            Pattern.compile("\\[Content_Types]\\.xml|META-INF/manifest\\.xml|_rels/\\.rels|(xl|docProps)/.*\\.xml");
    private static final Pattern OFFICE_FILE = Pattern.compile("(?is).*\\.((xls|doc|ppt)[xm]|od[stp])");
    private static final List<String> SIGNATURES = List.of("PK\3\4", "PK\5\6");
    private static final String DIRECTORY_END = "PK\5\6";
    private static final int DIRECTORY_END_BYTES = 22;
    private static final int UNSIGNED_SHORT = 0xFFFF;

    private final byte[] zip;
    private final boolean keepContent;
    private final List<NamedFile> files = new ArrayList<>();
    private final byte[] buffer = new byte[1 << 16];
    private long unpackedBytes;

    private Unpacker(byte[] zip, boolean keepContent) {
        this.zip = zip;
        this.keepContent = keepContent;
    }

    static List<NamedFile> unpack(NamedFile upload) {
        // The first pass keeps nothing, so that refusing costs no memory.
        if (!isZip(upload.content())
                || new Unpacker(upload.content(), false).files().isEmpty()) {
            return List.of(upload);
        }
        return new Unpacker(upload.content(), true).files();
    }

    /** None for an Office document, which is a zip only inside. */
    private List<NamedFile> files() {
        int entries = 0;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), WINDOWS_NAMES)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (OFFICE_PART.matcher(entry.getName()).matches()) {
                    return List.of();
                }
                take(pathOf(entry), in);
                entries++;
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // The JDK has no type of its own for this cause.
            throw refusal(
                    String.valueOf(unreadable.getMessage()).contains("encrypted") ? "zip.encrypted" : "zip.damaged");
        }
        if (!directoryLists(entries)) {
            throw refusal("zip.damaged");
        }
        if (files.isEmpty()) {
            throw refusal("zip.empty");
        }
        return List.copyOf(files);
    }

    private void take(String path, InputStream in) throws IOException {
        String name = path.substring(path.lastIndexOf('/') + 1);
        // Excel leaves a file that begins with ~$ beside each one that is open.
        boolean wanted = !name.isEmpty()
                && !name.startsWith("~$")
                && Stream.of(path.toLowerCase(Locale.ROOT).split("/")).noneMatch(LITTER::contains);
        if (wanted && files.size() == Zip.MOST_FILES) {
            throw refusal("zip.too-many-files", Zip.MOST_FILES);
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        int size = 0;
        for (int read = fill(in); read > 0; read = fill(in)) {
            if (wanted
                    && size == 0
                    && !OFFICE_FILE.matcher(name).matches()
                    && isZip(Arrays.copyOf(buffer, Math.min(read, 4)))) {
                throw refusal("zip.nested", name);
            }
            size += read;
            if (size > Limits.FILE_BYTES) {
                throw refusal("zip.file-too-large", name, Limits.FILE_BYTES >> 20);
            }
            if (wanted && keepContent) {
                content.write(buffer, 0, read);
            }
        }
        if (wanted) {
            files.add(new NamedFile(path, content.toByteArray()));
        }
    }

    private int fill(InputStream in) throws IOException {
        int read = in.readNBytes(buffer, 0, buffer.length);
        unpackedBytes += read;
        if (unpackedBytes > Zip.MOST_UNPACKED_BYTES) {
            throw refusal("zip.too-large", Zip.MOST_UNPACKED_BYTES >> 20);
        }
        return read;
    }

    /** A stream that is cut off between two files just ends. Only the directory at the zip's end shows the loss. */
    private boolean directoryLists(int entries) {
        int from = Math.max(0, zip.length - DIRECTORY_END_BYTES - UNSIGNED_SHORT);
        String tail = new String(zip, from, zip.length - from, ISO_8859_1);
        int end = tail.lastIndexOf(DIRECTORY_END, tail.length() - DIRECTORY_END_BYTES);
        if (end < 0) {
            return false;
        }
        int listed = tail.charAt(end + 10) | tail.charAt(end + 11) << 8;
        // Zip64 puts the largest number here and the real one elsewhere.
        return listed == entries || listed == UNSIGNED_SHORT;
    }

    /** macOS writes names in UTF-8 without saying so, and some Windows tools part folders by backslashes. */
    private static String pathOf(ZipEntry entry) {
        String path = entry.getName().replace('\\', '/');
        String asUtf8 = new String(path.getBytes(WINDOWS_NAMES), UTF_8);
        return WINDOWS_NAMES.newEncoder().canEncode(path) && asUtf8.indexOf('\uFFFD') < 0 ? asUtf8 : path;
    }

    private static boolean isZip(byte[] content) {
        return SIGNATURES.contains(new String(content, 0, Math.min(content.length, 4), ISO_8859_1));
    }

    private static FormatException refusal(String key, Object... arguments) {
        return new FormatException(0, Phrase.of(key, arguments));
    }
}
