package org.canopy.formats.settings;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.CsvFile;
import org.canopy.formats.csv.CsvRow;
import org.canopy.formats.csv.Numbers;

final class CsvSettingsReader {
    private static final Pattern HEADING =
            Pattern.compile("^[\\h,;\"]*+#\\h*+[\\w-]++[\\h\"]*[,;\t][\\h,;\"]*+\\w++[^,;\t]*+[,;\t]");
    private static final Pattern SECTION_MARK = Pattern.compile("(?m)^[^\\w\\v#]*+#\\h*+\\w");

    private final CsvFile file;
    private final Warnings warnings;
    private final boolean endsInsideRow;

    private CsvSettingsReader(String text, Warnings warnings) {
        this.file = CsvFile.of(text, HEADING.asPredicate());
        this.warnings = warnings;
        this.endsInsideRow = !text.endsWith("\n");
    }

    static Settings read(String text, Warnings warnings) {
        // Other text would be refused for some quote in it, as if it were CSV.
        if (!SECTION_MARK.matcher(text).find()) {
            throw Refusals.at(0, "settingsFile.not-settings");
        }
        return new CsvSettingsReader(text, warnings).read();
    }

    private Settings read() {
        Draft draft = new Draft(new Numbers(file.delimiter() == ',', this::allNumbers, warnings));
        readFormatFirst(draft);
        CsvSections sections = new CsvSections(draft, warnings);
        for (Iterator<CsvRow> rows = file.rows().iterator(); rows.hasNext(); ) {
            CsvRow row = rows.next();
            sections.take(row).ifPresent(heading -> {
                heading.read(row, draft);
                if (endsInsideRow
                        && !rows.hasNext()
                        && row.cells().size() <= Collections.max(heading.slots().keySet())) {
                    warnings.add(row.line(), "settingsFile.maybe-cut-off");
                }
            });
        }
        if (sections.isEmpty()) {
            throw Refusals.at(0, "settingsFile.not-settings");
        }
        return draft.finish(sections::slotsOf);
    }

    /** A newer file is refused for its version, and not for the first of its new columns. */
    private void readFormatFirst(Draft draft) {
        List<CsvRow> module = file.rows()
                .dropWhile(row -> !CsvSections.headedBy(row).equals(Optional.of(Section.MODULE)))
                .limit(2)
                .toList();
        if (module.size() == 2) {
            CsvRow heading = module.get(0);
            CsvRow entry = module.get(1);
            heading.filled()
                    .filter(index -> Cell.trim(heading.cell(index)).equalsIgnoreCase(Draft.FORMAT))
                    .mapToObj(index -> new Cell(entry.line(), Draft.FORMAT, entry.cell(index)))
                    .filter(cell -> cell.text().matches("\\d+"))
                    .forEach(draft::format);
        }
    }

    private Stream<String> allNumbers() {
        Warnings unheard = new Warnings();
        CsvSections sections = new CsvSections(new Draft(new Numbers(true, Stream::empty, unheard)), unheard);
        return file.rows().flatMap(row -> sections.take(row).stream().flatMap(heading -> heading.numbersIn(row)));
    }
}
