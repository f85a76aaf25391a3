package org.canopy.dto.query;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * A condition on records. A path is a field's name, after any number of references to follow: {@code name},
 * {@code bus.siteId}.
 */
public sealed interface Filter extends Serializable {

    /** For translated texts and lists of references, one entry has the value. Null finds empty fields. */
    record Equal(String path, @Nullable Object value) implements Filter {}

    record In(String path, Set<Long> ids) implements Filter {}

    /** The number is greater than this one. */
    record Above(String path, long value) implements Filter {}

    /** The value lies between the ends, both included. A null end is open. */
    record Between(
            String path, @Nullable Object from, @Nullable Object to) implements Filter {}

    /** The text, or one of its translations, contains this one in any case. */
    record Contains(String path, String text) implements Filter {}

    /** The translated text exists in this language. */
    record Translated(String path, String language) implements Filter {}

    /** The record that the reference points to, or one of those in a list of references, meets the condition. */
    record Linked(String reference, Filter condition) implements Filter {}

    /** A record of that table points to this one with its reference, and meets the condition. */
    record ReferredBy(Class<? extends Dto> table, String reference, Filter condition) implements Filter {}

    record Not(Filter condition) implements Filter {}

    /** One of the searched fields contains the text, in any case, or is that number. */
    record Search(String text) implements Filter {}

    record All(List<Filter> conditions) implements Filter {}

    record Any(List<Filter> conditions) implements Filter {}

    static Filter everything() {
        return new All(List.of());
    }

    static Filter equal(String path, @Nullable Object value) {
        return new Equal(path, value);
    }

    static Filter in(String path, Collection<Long> ids) {
        return new In(path, Set.copyOf(ids));
    }

    /** The field has a value, or its list an entry. */
    static Filter present(String path) {
        return new Not(equal(path, null));
    }

    static Filter search(String text) {
        return text.isBlank() ? everything() : new Search(text.strip());
    }

    /** The translated text is missing in this language, though another has it. */
    static Filter untranslated(String path, String language) {
        return new Not(new Translated(path, language).or(equal(path, null)));
    }

    /** Query by example: every given field has its value. */
    static Filter like(Values example) {
        return new All(example.fields().stream()
                .map(field -> equal(field, example.get(field)))
                .toList());
    }

    default Filter and(Filter other) {
        return new All(List.of(this, other));
    }

    default Filter or(Filter other) {
        return new Any(List.of(this, other));
    }
}
