package org.canopy.formats.matrix;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;

/** What a column holds, and in which form. */
public record Meaning(MatrixColumn column, Form form) {
    public static final List<Meaning> ALL = Stream.of(MatrixColumn.values())
            .flatMap(column -> column.forms().stream().map(form -> new Meaning(column, form)))
            .toList();

    private static final Map<String, Meaning> BY_KEY = ALL.stream().collect(toMap(Meaning::key, meaning -> meaning));

    /** In its usual form. */
    public static Meaning of(MatrixColumn column) {
        return new Meaning(column, column.forms().get(0));
    }

    public static Optional<Meaning> withKey(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    /** Such as {@code unit} or {@code initial-value/hex}. Profiles store it. */
    public String key() {
        return code(column) + (form == Form.PLAIN ? "" : "/" + code(form));
    }

    public Phrase title() {
        return form == Form.PLAIN ? column.title() : Phrase.of("matrix.in-form", column.title(), formTitle());
    }

    Phrase formTitle() {
        return Phrase.of("matrix-form." + code(form));
    }

    static String code(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
