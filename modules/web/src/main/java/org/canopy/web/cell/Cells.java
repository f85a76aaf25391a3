package org.canopy.web.cell;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Wording;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to show each kind of value.
 *
 * @param place where links lead that are not tied to a place by their record
 */
public record Cells(Wording wording, Locale locale, Place place) {

    public Cell of(Field field, @Nullable Object value) {
        if (value instanceof Cell ready) {
            return ready;
        } else if (field.reference().isPresent()) {
            return new Cell.Links(new FieldValue(field, value)
                    .referencedIds().stream()
                            .map(id -> new Link(
                                    wording.labels().of(field.target(), id),
                                    Address.ofRecord(field.target(), id, place)))
                            .toList());
        } else if (value instanceof Boolean flag) {
            return new Cell.Flag(flag, wording.text(field, flag));
        } else if (value instanceof Instant instant) {
            return new Cell.Time(instant);
        } else if (value instanceof LocalDate day) {
            return new Cell.Text(
                    DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                            .withLocale(locale)
                            .format(day),
                    "text");
        } else if (value instanceof Texts texts) {
            return ofTexts(texts);
        } else if (value instanceof Enum<?> choice) {
            return new Cell.Text(wording.text(field, choice), "choice-" + Notation.code(choice));
        } else if (field.kind() == Kind.STRUCTURE) {
            return new Cell.Lines(wording.lines(field, value));
        }
        if (value == null && wording.defaultOf(field).isPresent()) {
            return new Cell.Text(wording.defaultOf(field).get(), "by-default");
        } else if (value instanceof Number number && !field.isHex()) {
            return new Cell.Numeric(wording.text(field, value), new BigDecimal(number.toString()));
        }
        return new Cell.Text(wording.text(field, value), value instanceof Number ? "number" : "text");
    }

    public Cell.Differences ofChanges(RecordType<?> type, List<Change> changes) {
        return new Cell.Differences(changes.stream()
                .flatMap(change -> difference(type.field(change.field()), change).stream())
                .toList());
    }

    /** What happens to another record, with its name in each title. */
    public Stream<Cell.Difference> ofRecord(RecordChange change) {
        RecordType<?> type = RecordType.of(change.table());
        String name = type.singular().in(locale) + " " + change.name();
        return change.changes().isEmpty()
                ? Stream.of(new Cell.Difference(
                        name, List.of(), List.of(Notation.title(change.action()).in(locale))))
                : ofChanges(type, change.changes()).fields().stream()
                        .map(field -> new Cell.Difference(
                                name + ": " + field.title(), field.before(), field.after(), field.ofTimes()));
    }

    private Cell ofTexts(Texts texts) {
        String text = texts.in(wording.languages());
        return texts.languageShown(wording.languages())
                .filter(language -> !language.equals(wording.languages().preferred()))
                .<Cell>map(language -> new Cell.Untranslated(text, language))
                .orElseGet(() -> new Cell.Text(text, "text"));
    }

    /** Empty for a field that was and is without a value, as many are when a record is created. */
    private Optional<Cell.Difference> difference(Field field, Change change) {
        List<String> before = wording.lines(field, change.before());
        List<String> after = wording.lines(field, change.after());
        boolean comesOrGoes = change.before() == null || change.after() == null;
        if ((before.isEmpty() && after.isEmpty())
                || (comesOrGoes && (field.isBookkeeping() || saysNothing(field, change)))) {
            return Optional.empty();
        }
        if (field.name().equals("position")) {
            return Optional.of(new Cell.Difference(Phrase.of("cell.reordered").in(locale), List.of(), List.of()));
        }
        List<String> lost = minus(before, after);
        List<String> gained = minus(after, before);
        String title = field.title().in(locale);
        boolean onlyReordered = lost.isEmpty() && gained.isEmpty();
        return Optional.of(
                onlyReordered
                        ? new Cell.Difference(title, before, after)
                        : new Cell.Difference(title, lost, gained, field.kind() == Kind.INSTANT));
    }

    /** Of a record that comes or goes: a flag that is off. */
    private static boolean saysNothing(Field field, Change change) {
        return field.kind() == Kind.FLAG
                && !Boolean.TRUE.equals(change.before())
                && !Boolean.TRUE.equals(change.after());
    }

    private static List<String> minus(List<String> lines, List<String> others) {
        Set<String> shared = Set.copyOf(others);
        return lines.stream().filter(line -> !shared.contains(line)).toList();
    }
}
