package org.canopy.dao.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.canopy.dao.database.DatabaseException;

/** A backup that has been found whole, and of a format and schema that this Canopy knows. */
public final class Archive implements Closeable {
    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(ZipFile zip, Manifest manifest) {
        this.zip = zip;
        this.manifest = manifest;
    }

    public static Archive open(Path file) throws IOException {
        try {
            // Read to its end first, so that a damaged one leaves the database as it is.
            Manifest manifest = check(file);
            return new Archive(new ZipFile(file.toFile()), manifest);
        } catch (ZipException | JacksonException | EOFException e) {
            throw new DatabaseException(file + " is damaged, or it is no backup of Canopy.", e);
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    /** A JSON array on each line. */
    public BufferedReader rowsOf(Manifest.Part table) throws IOException {
        return new BufferedReader(
                new InputStreamReader(zip.getInputStream(entry(zip, Manifest.Part.fileOf(table.name()))), UTF_8));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static Manifest check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonNode json = Manifest.JSON.readTree(zip.getInputStream(intact(zip, Manifest.FILE)));
            if (json.path("format").asInt() > Manifest.FORMAT) {
                throw tooNew(file);
            }
            Manifest manifest = Manifest.JSON.treeToValue(json, Manifest.class);
            if (manifest.format() != Manifest.FORMAT) {
                throw new ZipException("It has no format");
            } else if (Collections.indexOfSubList(Changelog.ids(), manifest.changeSets()) != 0) {
                throw tooNew(file);
            }
            for (Manifest.Part table : manifest.tables()) {
                intact(zip, Manifest.Part.fileOf(table.name()));
            }
            return manifest;
        }
    }

    /** A zip file does not check its own checksums. */
    private static ZipEntry intact(ZipFile zip, String name) throws IOException {
        ZipEntry entry = entry(zip, name);
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            content.transferTo(OutputStream.nullOutputStream());
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " has changed");
            }
        }
        return entry;
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException(name + " is missing"));
    }

    private static DatabaseException tooNew(Path file) {
        return new DatabaseException(file + " was made by a newer Canopy. Restore it with that one.");
    }
}
