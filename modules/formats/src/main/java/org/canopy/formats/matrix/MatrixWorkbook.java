package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Names;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.Sheets;
import org.jspecify.annotations.Nullable;

/** A file with communication matrices, among whatever other sheets it has. */
public final class MatrixWorkbook {
    /** Its frames look like those of CAN. */
    private static final Pattern LIN = Pattern.compile("(?is)(.*[^a-z])?lin([^a-z].*)?");

    private static final Set<String> LIN_HEADINGS = Set.of("protectedid", "checksummode");

    private final List<Sheet> sheets;
    private final List<MatrixProfile> profiles;
    private final List<AttributeDefinition> definitions;
    private final Warnings warnings = new Warnings();

    private MatrixWorkbook(byte[] content, @Nullable Charset charset, List<MatrixProfile> profiles) {
        this.profiles = profiles;
        Set<String> known =
                profiles.stream().flatMap(profile -> profile.gists().stream()).collect(toSet());
        List<Sheet> all = Sheets.read(
                content,
                charset,
                headings ->
                        Math.max(Math.max(MatrixSheet.recognized(headings), DefinitionSheet.recognized(headings)), (int)
                                headings.stream()
                                        .limit(MatrixSheet.COLUMNS_SEARCHED)
                                        .map(MatrixProfile::gist)
                                        .filter(known::contains)
                                        .count()),
                warnings);
        definitions = DefinitionSheet.in(all);
        sheets = all.stream()
                .filter(sheet -> all.size() == 1 || DefinitionSheet.recognized(sheet.headings()) == 0)
                .map(MatrixSheet::withAllHeadings)
                .toList();
    }

    /**
     * Reads an xlsx, xls or CSV file.
     *
     * @param charset of a CSV file; null to detect it
     * @param profiles whose headings are known besides the usual ones
     * @throws FormatException if the file is refused
     */
    public static MatrixWorkbook read(byte[] content, @Nullable Charset charset, List<MatrixProfile> profiles) {
        return new MatrixWorkbook(content, charset, profiles);
    }

    /** Those that are not empty, hidden ones last. */
    public List<Sheet> sheets() {
        return sheets;
    }

    /** The visible sheets that have the messages and signals of a CAN bus. */
    public List<Sheet> matrices() {
        return sheets.stream()
                .filter(sheet -> !sheet.hidden() && isMatrix(sheet) && !isLin(sheet))
                .toList();
    }

    /**
     * The sheet of this name, or without one the likeliest.
     *
     * @throws FormatException if there is none of that name
     */
    public Sheet sheet(@Nullable String name) {
        if (name == null) {
            return Collections.max(
                    sheets,
                    Comparator.comparing(this::hasIds)
                            .thenComparing(sheet -> !isLin(sheet))
                            .thenComparing(this::isMatrix)
                            .thenComparing(sheet -> !sheet.hidden())
                            .thenComparingInt(Sheet::recognized));
        }
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.name().equals(name)),
                        sheets.stream()
                                .filter(sheet -> sheet.name().isEmpty()
                                        || Names.composed(sheet.name().strip())
                                                .equalsIgnoreCase(Names.composed(name.strip()))))
                .findFirst()
                .orElseThrow(() -> new FormatException(
                        0,
                        Phrase.of(
                                "matrix.no-such-sheet",
                                name,
                                sheets.stream().map(Sheet::name).collect(joining(", ")))));
    }

    /** Reads the {@link #sheet}. If that was not named, a warning says which others there are. */
    public MatrixFile open(@Nullable String name, MatrixChoices choices) {
        Sheet sheet = sheet(name);
        List<Warning> notes = new ArrayList<>(warnings.inLineOrder());
        List<String> others = matrices().stream()
                .filter(other -> !other.equals(sheet))
                .map(Sheet::name)
                .toList();
        if (name == null && !others.isEmpty()) {
            notes.add(new Warning(0, Phrase.of("matrix.other-sheet", sheet.name(), String.join(", ", others))));
        }
        if (name == null && sheet.hidden()) {
            notes.add(new Warning(0, Phrase.of("matrix.hidden-sheet", sheet.name())));
        }
        return new MatrixFile(new MatrixSheet(sheet), choices, definitions, notes);
    }

    private boolean hasIds(Sheet sheet) {
        return isMatrix(sheet) || (sheet.recognized() > 1 && hasOneOf(sheet, List.of(ID, PGN)));
    }

    /** A log has ids too, but no names. */
    public boolean listsMessages(Sheet sheet) {
        return isMatrix(sheet) || (hasIds(sheet) && hasOneOf(sheet, List.of(MatrixColumn.MESSAGE_NAME)));
    }

    private boolean isMatrix(Sheet sheet) {
        return profiles.stream().anyMatch(profile -> profile.fits(sheet))
                || (hasOneOf(sheet, List.of(ID, PGN))
                        && hasOneOf(sheet, List.of(SIGNAL_NAME))
                        && hasOneOf(sheet, MatrixColumn.POSITIONS));
    }

    private static boolean isLin(Sheet sheet) {
        return LIN.matcher(sheet.name()).matches()
                || sheet.headings().stream()
                        .limit(MatrixSheet.COLUMNS_SEARCHED)
                        .map(Sheet::gist)
                        .anyMatch(gist -> LIN_HEADINGS.stream().anyMatch(gist::startsWith));
    }

    private static boolean hasOneOf(Sheet sheet, List<MatrixColumn> columns) {
        return sheet.headings().stream()
                .limit(MatrixSheet.COLUMNS_SEARCHED)
                .anyMatch(heading -> !Collections.disjoint(Heading.of(heading).columns(), columns));
    }
}
