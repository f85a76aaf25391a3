package org.canopy.formats.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Several files as one download or upload. */
public final class Zip {
    public static final int MOST_FILES = 1_000;
    public static final int MOST_UNPACKED_BYTES = 500 << 20;

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

    private Zip() {}

    /** The same files in the same order always give the same bytes. Their names must differ. */
    public static byte[] pack(List<NamedFile> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (NamedFile file : files) {
                ZipEntry entry = new ZipEntry(file.name());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(file.content());
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    /**
     * The files in a zip, named without their folders, or else the upload itself. An xlsx file counts as no zip.
     *
     * @throws FormatException if the zip is too large, empty, nested, encrypted or damaged
     */
    public static List<NamedFile> unpack(NamedFile upload) {
        return Unpacker.unpack(upload).stream()
                .map(file -> file.equals(upload)
                        ? file
                        : new NamedFile(file.name().substring(file.name().lastIndexOf('/') + 1), file.content()))
                .toList();
    }

    /** As {@link #unpack}, but the files of a zip are named with their folders, the first of which is the zip itself. */
    public static List<NamedFile> unpackWithFolders(NamedFile upload) {
        String folder = upload.name().replaceFirst("(?i)\\.zip$", "");
        return Unpacker.unpack(upload).stream()
                .map(file -> file.equals(upload) || folder.isEmpty()
                        ? file
                        : new NamedFile(folder + "/" + file.name(), file.content()))
                .toList();
    }
}
