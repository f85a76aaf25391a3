package org.canopy.dto.schema;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A text for people, in each language that has one, by BCP 47 tag. */
public record Texts(Map<String, String> byLanguage) implements Serializable {
    public static final Texts NONE = new Texts(Map.of());

    public Texts {
        SortedMap<String, String> written = new TreeMap<>(byLanguage);
        written.values().removeIf(String::isEmpty);
        byLanguage = Collections.unmodifiableMap(written);
    }

    public static Texts of(String language, String text) {
        return NONE.with(language, text);
    }

    /** An empty text removes the language. */
    public Texts with(String language, String text) {
        Map<String, String> changed = new HashMap<>(byLanguage);
        changed.put(language, text);
        return new Texts(changed);
    }

    /** With the other texts in place of those in the same languages. */
    public Texts with(Texts others) {
        Map<String, String> merged = new HashMap<>(byLanguage);
        merged.putAll(others.byLanguage);
        return new Texts(merged);
    }

    /** Takes a change back in the languages that it was made in. Empty if one of those has been changed again. */
    public Optional<Texts> withoutChange(Texts before, Texts after) {
        Texts result = this;
        for (String language : before.with(after).byLanguage.keySet()) {
            String was = before.byLanguage.getOrDefault(language, "");
            String became = after.byLanguage.getOrDefault(language, "");
            if (!was.equals(became)) {
                if (!List.of(was, became).contains(byLanguage.getOrDefault(language, ""))) {
                    return Optional.empty();
                }
                result = result.with(language, was);
            }
        }
        return Optional.of(result);
    }

    public String in(LanguageChoice languages) {
        return languageShown(languages).map(byLanguage::get).orElse("");
    }

    /** The preferred language if it has a text, else the default one, else any. */
    public Optional<String> languageShown(LanguageChoice languages) {
        return Stream.concat(Stream.of(languages.preferred(), languages.fallback()), byLanguage.keySet().stream())
                .filter(byLanguage::containsKey)
                .findFirst();
    }

    /** Takes a text back that {@link #in} gave out. One that comes back unchanged is no new translation. */
    public Texts withReturned(LanguageChoice languages, String text) {
        return text.equals(in(languages)) ? this : with(languages.preferred(), text);
    }
}
