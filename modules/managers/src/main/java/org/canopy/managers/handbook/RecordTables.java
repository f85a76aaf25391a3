package org.canopy.managers.handbook;

import static j2html.TagCreator.a;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.can.network.ValueType;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.jspecify.annotations.Nullable;

/** Records as HTML, from the declarations of their fields. What is empty everywhere takes no room. */
record RecordTables(Wording wording, Locale locale) {
    static String anchorOf(Dto record) {
        return RecordType.of(record.getClass()).name() + "-" + record.id();
    }

    DomContent facts(Dto record, String... names) {
        return dl(each(
                filled(List.of(record), names), field -> div(dt(field.title().in(locale)), dd(value(field, record)))));
    }

    DomContent of(List<? extends Dto> records, String... names) {
        return rows(records, false, List.of(), names);
    }

    /** Each name leads to its record's section. */
    DomContent linked(List<? extends Dto> records, String... names) {
        return rows(records, true, List.of(), names);
    }

    /** The notes go below their record's row, since a page is too narrow for columns of them. */
    DomContent withNotes(List<? extends Dto> records, List<String> notes, String... names) {
        return rows(records, false, notes, names);
    }

    private DomContent rows(List<? extends Dto> records, boolean linked, List<String> notes, String... names) {
        if (records.isEmpty()) {
            return text("");
        }
        List<Field> fields = filled(records, names);
        return table(
                        thead(tr(each(fields, field -> th(field.title().in(locale))))),
                        Lazily.each(
                                records,
                                record -> tbody(row(record, fields, linked), notesOn(record, notes, fields.size()))))
                .withClass("records");
    }

    private DomContent row(Dto record, List<Field> fields, boolean linked) {
        return tr(each(
                fields,
                field -> td(linked && field.equals(fields.get(0))
                                ? a(value(field, record)).withHref("#" + anchorOf(record))
                                : value(field, record))
                        .withClass(Notation.code(field.kind()))));
    }

    private DomContent notesOn(Dto record, List<String> notes, int columns) {
        String[] names = notes.toArray(String[]::new);
        return filled(List.of(record), names).isEmpty()
                ? text("")
                : tr(td(facts(record, names)).attr("colspan", columns)).withClass("notes");
    }

    private List<Field> filled(List<? extends Dto> records, String... names) {
        RecordType<?> type = RecordType.of(records.get(0).getClass());
        return Stream.of(names)
                .map(type::field)
                .filter(field -> records.stream()
                        .map(field::valueIn)
                        .anyMatch(value ->
                                !isUsual(value) && !wording.text(field, value).isEmpty()))
                .toList();
    }

    private static boolean isUsual(@Nullable Object value) {
        return Boolean.FALSE.equals(value) || value == ValueType.INTEGER;
    }

    private DomContent value(Field field, Dto record) {
        Object value = field.valueIn(record);
        return text(
                field.kind() == Kind.STRUCTURE
                        ? String.join(" · ", wording.lines(field, value))
                        : wording.text(field, value));
    }
}
