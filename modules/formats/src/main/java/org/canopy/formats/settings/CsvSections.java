package org.canopy.formats.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.CsvRow;

/** Follows the rows of a CSV file, and knows which heading each entry belongs to. */
final class CsvSections {
    private final Map<Section, CsvHeading> headings = new EnumMap<>(Section.class);
    private final Draft draft;
    private final Warnings warnings;

    CsvSections(Draft draft, Warnings warnings) {
        this.draft = draft;
        this.warnings = warnings;
    }

    /** The section that this row is the heading of. */
    static Optional<Section> headedBy(CsvRow row) {
        String first = firstCell(row);
        return first.startsWith("#") ? named(first.substring(1)) : Optional.empty();
    }

    /** Takes the next row, and gives its heading if it is an entry. */
    Optional<CsvHeading> take(CsvRow row) {
        Optional<Section> headed = headedBy(row);
        if (headed.isPresent()) {
            start(CsvHeading.of(headed.get(), row, draft));
            return Optional.empty();
        }
        String first = firstCell(row);
        Optional<Section> section = named(first);
        if (isWholeRow(first)) {
            throw Refusals.at(row.line(), "settingsFile.row-in-one-cell", first);
        }
        if (headings.isEmpty() && isTitle(row, section.isPresent() || first.matches("#[\\w-]+"))) {
            warnings.add(row.line(), "settingsFile.title-skipped", Cell.excerpt(first));
            return Optional.empty();
        }
        CsvHeading heading =
                headings.get(section.orElseThrow(() -> Refusals.unknownSection(row.line(), first, Section::code)));
        if (heading == null) {
            throw Refusals.at(
                    row.line(), "settingsFile.heading-missing", section.get().code());
        }
        return Optional.of(heading);
    }

    boolean isEmpty() {
        return headings.isEmpty();
    }

    List<Slot> slotsOf(Section section) {
        CsvHeading heading = headings.get(section);
        return heading == null ? List.of() : heading.contentSlots();
    }

    /** A heading may come again, but with other columns it would be unclear what the file leaves alone. */
    private void start(CsvHeading heading) {
        CsvHeading earlier = headings.put(heading.section(), heading);
        if (earlier != null && !Set.copyOf(earlier.contentSlots()).equals(Set.copyOf(heading.contentSlots()))) {
            throw Refusals.at(
                    heading.line(),
                    "settingsFile.heading-differs",
                    heading.section().code(),
                    earlier.line());
        }
    }

    /** As when rows differ in their delimiter, or a spreadsheet that expected another one put each in its first column. */
    private boolean isWholeRow(String cell) {
        String[] parts = cell.split("[,;\t]", 2);
        boolean marked = cell.startsWith("#");
        return parts.length == 2
                && (marked || !isEmpty())
                && named(parts[0].substring(marked ? 1 : 0)).isPresent();
    }

    private static boolean isTitle(CsvRow row, boolean startsLikeData) {
        return !startsLikeData || row.filled().count() == 1;
    }

    private static String firstCell(CsvRow row) {
        return Cell.trim(row.cell(row.filled().findFirst().orElseThrow()));
    }

    private static Optional<Section> named(String name) {
        String code = name.strip().replace(' ', '-').replace('_', '-');
        return Stream.of(Section.values())
                .filter(section -> section.code().equalsIgnoreCase(code)
                        || section.entryName().equalsIgnoreCase(code))
                .findFirst();
    }
}
