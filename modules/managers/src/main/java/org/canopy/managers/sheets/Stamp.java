package org.canopy.managers.sheets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.csv.Cell;

/**
 * Says which record an exported row is, and after which revisions. The letter keeps a spreadsheet from making it a number.
 *
 * @param ofBus its bus's last. A revision with a lower number than the company's last may still have been on its way
 */
record Stamp(long ofBus, long ofCompany, long id) {
    private static final Pattern FORM = Pattern.compile("[rR](\\d{1,15})\\.(\\d{1,15})\\.(\\d{1,15})");

    /** What an export has seen: its bus, and the catalogs that it names. */
    record State(Records bus, Records company) implements Records {
        @Override
        public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
            return of(type).all(type, filter);
        }

        @Override
        public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
            return of(type).find(type, id);
        }

        private Records of(RecordType<?> type) {
            return type.has("busId") ? bus : company;
        }
    }

    static Optional<Stamp> parse(String text) {
        return Optional.of(FORM.matcher(Cell.trim(text)))
                .filter(Matcher::matches)
                .map(parts -> new Stamp(
                        Long.parseLong(parts.group(1)),
                        Long.parseLong(parts.group(2)),
                        Long.parseLong(parts.group(3))));
    }

    @Override
    public String toString() {
        return "r" + ofBus + "." + ofCompany + "." + id;
    }
}
