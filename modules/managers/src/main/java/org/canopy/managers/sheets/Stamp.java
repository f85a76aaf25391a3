package org.canopy.managers.sheets;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.formats.csv.Cell;

/** Says which record an exported row is, and after which revision. The letter keeps a spreadsheet from making it a number. */
record Stamp(long revision, long id) {
    private static final Pattern FORM = Pattern.compile("[rR](\\d{1,15})\\.(\\d{1,15})");

    static Optional<Stamp> parse(String text) {
        return Optional.of(FORM.matcher(Cell.trim(text)))
                .filter(Matcher::matches)
                .map(parts -> new Stamp(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))));
    }

    @Override
    public String toString() {
        return "r" + revision + "." + id;
    }
}
