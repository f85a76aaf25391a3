package org.canopy.managers.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MatrixView;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.formats.FormatException;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.formats.matrix.MatrixProfile;
import org.canopy.formats.matrix.MatrixWorkbook;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.Sheets;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.files.FreeNames;
import org.jspecify.annotations.Nullable;

/** Finds the networks in what a user hands in: DBC files and the sheets of matrices, alone or in zips. */
final class FoundNetworks {
    /**
     * One of them.
     *
     * @param title what its bus is called
     * @param file null if it cannot be read
     */
    record Found(
            String source,
            String title,
            @Nullable MatrixOptions matrix,
            @Nullable ReadFile file,
            List<Problem> faults) {}

    static final Phrase REFUSED = Phrase.of("import.noneImported");
    static final String SHEET_MARK = " › ";

    private static final int MOST = 200;
    private static final Pattern DBC_LINE = Pattern.compile("(?m)^[ \\t]*+(BO_ +\\d|BU_ *+:)");

    /** Backups and notes, which may well hold the lines of a DBC file. */
    private static final Pattern BESIDE =
            Pattern.compile("(?is).*(~|\\.(bak|old|orig|tmp|md|html?|log|py|diff|patch))");

    private final SiteImportOptions options;
    private final SiteProfiles profiles;
    private final LanguageChoice languages;
    private final @Nullable Charset charset;
    private final List<Found> found = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final List<String> asking = new ArrayList<>();
    private MatrixView.Questions questions = MatrixView.Questions.NONE;
    private MatrixOptions answered;
    private long bytes;

    FoundNetworks(List<Upload> uploads, SiteImportOptions options, SiteProfiles profiles, LanguageChoice languages) {
        this.options = options;
        this.profiles = profiles;
        this.languages = languages;
        charset = Encodings.named(options.encoding());
        answered = options.matrix();
        filesIn(uploads).forEach(this::take);
        if (found.isEmpty()) {
            throw new InvalidException(REFUSED, warnings);
        }
    }

    /** By names that differ, and in their order. Files of one name keep their folders. */
    static List<Upload> filesIn(List<Upload> uploads) {
        List<NamedFile> files = uploads.stream()
                .map(upload -> new NamedFile(FileNames.ofUpload(upload.name()), upload.content()))
                .flatMap(upload -> FileFaults.refusedAs(
                        REFUSED, () -> FormatException.within(upload.name(), () -> Zip.unpackWithFolders(upload)))
                        .stream())
                .toList();
        Map<String, Long> counts =
                files.stream().collect(groupingBy(file -> FileNames.ofUpload(file.name()), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        return files.stream()
                .map(file -> new Upload(
                        FreeNames.among(
                                taken,
                                counts.getOrDefault(FileNames.ofUpload(file.name()), 0L) > 1
                                        ? file.name().replaceAll("\\p{C}", "_")
                                        : FileNames.ofUpload(file.name())),
                        file.content()))
                .sorted(Comparator.comparing(Upload::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    List<Found> all() {
        return found;
    }

    List<Problem> warnings() {
        return warnings;
    }

    MatrixView.Questions questions() {
        return questions;
    }

    List<String> asking() {
        return asking;
    }

    MatrixOptions answered() {
        return answered;
    }

    private void take(Upload file) {
        String name = file.name();
        boolean workbook = Sheets.isWorkbook(file.content());
        boolean dbc = !workbook
                && (name.toLowerCase(Locale.ROOT).endsWith(".dbc")
                        || (!BESIDE.matcher(name).matches()
                                && DBC_LINE.matcher(new String(file.content(), ISO_8859_1).replace("\0", ""))
                                        .find()));
        boolean sheet = FileFormat.ofFile(name).isMatrix();
        // A file that has no name may be anything.
        if (!dbc
                && !sheet
                && name.contains(".")
                && !name.toLowerCase(Locale.ROOT).endsWith(".txt")) {
            leaveOut(name);
            return;
        }
        bytes += file.content().length;
        if (bytes > Limits.FILE_BYTES) {
            throw new TooLargeException();
        }
        String title = FileNames.stemOf(name);
        try {
            if (dbc) {
                DbcFile content = DbcReader.read(file.content(), charset);
                Definitions definitions = content.network().definitions();
                add(new Found(
                        name,
                        title.isBlank()
                                ? definitions
                                        .stated("DBName", definitions.attributes())
                                        .orElse("")
                                : title,
                        null,
                        new ReadFile(
                                name, content, charset == null && Encodings.isAscii(file.content()), languages, null),
                        List.of()));
            } else {
                takeSheets(name, title, profiles.read(file.content(), charset), sheet);
            }
        } catch (FormatException e) {
            if (dbc || sheet) {
                add(new Found(name, title, null, null, FileFaults.problemsOf(e.causes())));
            } else {
                leaveOut(name);
            }
        }
    }

    /** A page also lists a spreadsheet whose headings are unknown, since its user can say what they mean. */
    private void takeSheets(String name, String title, MatrixWorkbook workbook, boolean spreadsheet) {
        String chosen = options.matrix().sheet();
        List<Sheet> sheets = chosen != null
                        || (workbook.matrices().isEmpty()
                                && (workbook.listsMessages(workbook.sheet(null)) || (spreadsheet && options.guided())))
                ? List.of(workbook.sheet(chosen))
                : workbook.matrices();
        if (sheets.isEmpty()) {
            leaveOut(name);
        }
        for (Sheet sheet : sheets) {
            boolean one = sheets.size() == 1;
            String source = one ? name : name + SHEET_MARK + sheet.name();
            MatrixOptions own = options.choices()
                    .getOrDefault(source, SiteImportOptions.Choice.NONE)
                    .matrix();
            MatrixOptions matrix = own != null ? own : usualFor(sheet);
            MatrixFile content;
            if (options.guided()) {
                MatrixReading reading = MatrixReading.of(workbook, profiles, matrix);
                content = reading.file();
                matrix = reading.options();
                if (own == null) {
                    note(source, reading);
                }
            } else {
                content = profiles.open(workbook, matrix);
            }
            add(new Found(
                    source,
                    (one && chosen == null && !title.isBlank()) || sheet.name().isBlank() ? title : sheet.name(),
                    matrix,
                    new ReadFile(name, content, true, languages, null),
                    List.of()));
        }
    }

    /** What a profile states goes before the answers for all sheets. */
    private MatrixOptions usualFor(Sheet sheet) {
        MatrixOptions usual = answered.onSheet(sheet.name());
        return profiles.fitting(sheet).stream()
                .filter(any -> usual.profile() == null)
                .findFirst()
                .map(name -> {
                    MatrixProfile profile = profiles.named(name);
                    return usual.byProfile(name)
                            .answering(
                                    profile.byteOrder() == null ? usual.byteOrder() : null,
                                    profile.motorolaStartBit() == null ? usual.motorolaStartBit() : null);
                })
                .orElse(usual);
    }

    /** The first sheet that asks makes the proposal for all. */
    private void note(String source, MatrixReading reading) {
        if (!reading.questions().equals(MatrixView.Questions.NONE)) {
            asking.add(source);
        }
        questions = questions.and(reading.questions());
        answered = answered.answering(
                reading.questions().byteOrder() ? reading.options().byteOrder() : answered.byteOrder(),
                reading.questions().motorolaStartBit()
                        ? reading.options().motorolaStartBit()
                        : answered.motorolaStartBit());
    }

    private void add(Found network) {
        if (found.size() == MOST) {
            throw new InvalidException(Problem.atLine(0, Phrase.of("import.tooManyBuses", MOST)));
        }
        found.add(network);
    }

    private void leaveOut(String name) {
        warnings.add(Problem.atLine(0, FileFaults.in(name, Phrase.of("import.noNetwork"))));
    }
}
