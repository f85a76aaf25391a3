package org.canopy.managers.transfer;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.BusDto;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.settings.Settings;
import org.canopy.formats.settings.SettingsReader;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.writing.Previews;
import org.jspecify.annotations.Nullable;

/** Brings settings files, loose or zipped, onto a bus. It adds and updates records, and deletes none. */
@Gate
@ApplicationScoped
public class SettingsImportManager {
    /** The name is empty if the file came without one. */
    record Read(String name, Settings settings, List<Problem> warnings) {}

    @Inject
    ImportManager imports;

    @Inject
    Previews previews;

    @Inject
    SettingsImport settingsImport;

    /** Says what {@link #commit} would do now, and changes nothing. */
    public ImportReport preview(WorkContext context, long busId, List<Upload> uploads, @Nullable String encoding) {
        BusDto bus = imports.requireImportable(context, busId);
        List<Read> files = read(uploads, encoding);
        return previews.of(() -> settingsImport.run(context.at(bus.place()), "", files, PreviewToken.NONE));
    }

    /** Changes what differs, as one revision. */
    public ImportReport commit(
            WorkContext context, long busId, List<Upload> uploads, @Nullable String encoding, PreviewToken seen) {
        BusDto bus = imports.requireImportable(context, busId);
        String names = FileNames.ofUpload(uploads.stream()
                .map(upload -> FileNames.ofUpload(upload.name()))
                .collect(joining(", ")));
        return settingsImport.run(context.at(bus.place()), names, read(uploads, encoding), seen);
    }

    private static List<Read> read(List<Upload> uploads, @Nullable String encoding) {
        Charset charset = Encodings.named(encoding);
        List<Read> files = new ArrayList<>();
        long entries = 0;
        for (Upload upload : uploads) {
            String name = FileNames.ofUpload(upload.name());
            for (NamedFile file : refusingAs(name, () -> Zip.unpack(new NamedFile(name, upload.content())))) {
                Read read = read(FileNames.ofUpload(file.name()), file.content(), charset);
                files.add(read);
                entries += read.settings().entries().size();
                if (entries > Settings.MOST_ENTRIES) {
                    throw new InvalidException(Phrase.of("settings.tooManyInAll", Settings.MOST_ENTRIES), List.of());
                }
            }
        }
        return files;
    }

    private static Read read(String name, byte[] content, @Nullable Charset charset) {
        Warnings warnings = new Warnings();
        Settings settings = refusingAs(name, () -> SettingsReader.read(content, charset, warnings));
        return new Read(
                name,
                settings,
                warnings.inLineOrder().stream()
                        .map(warning -> new RecordCollector.Origin(name, warning.line()).problem(warning.message()))
                        .toList());
    }

    private static <T> T refusingAs(String file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FormatException e) {
            throw new InvalidException(
                    Phrase.of("import.refused"),
                    List.of(new RecordCollector.Origin(file, e.line()).problem(e.phrase())));
        }
    }
}
