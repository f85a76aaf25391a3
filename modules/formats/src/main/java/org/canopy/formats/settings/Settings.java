package org.canopy.formats.settings;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The content of one settings file: a software module and what its controller needs to know. */
public final class Settings {
    /** The version of the format that Canopy writes, and the newest that it reads. */
    static final int FORMAT = 1;

    public static final int MOST_ENTRIES = 200_000;

    private final List<String> languages;
    private final List<Entry> entries;
    private final Function<Section, List<Slot>> slots;

    Settings(List<String> languages, List<Entry> entries, Function<Section, List<Slot>> slots) {
        this.languages = List.copyOf(languages);
        this.entries =
                entries.stream().sorted(Comparator.comparing(Entry::section)).toList();
        this.slots = slots;
    }

    /** Texts in other languages than these are not written. */
    public static Settings of(List<String> languages, List<Entry> entries) {
        List<String> distinct = languages.stream().distinct().toList();
        Settings settings = new Settings(distinct, entries, section -> Slot.allOf(section, distinct));
        if (settings.entriesOf(Section.MODULE).size() != 1) {
            throw new IllegalArgumentException("Settings have exactly one module entry");
        }
        return settings;
    }

    public List<String> languages() {
        return languages;
    }

    /** In the order of the sections, and within one as they were given. */
    public List<Entry> entries() {
        return entries;
    }

    public List<Entry> entriesOf(Section section) {
        return entries.stream().filter(entry -> entry.section() == section).toList();
    }

    /** The columns that the file has, so that an import can leave the others alone. None if a CSV file lacks the section. */
    public Set<String> columnsOf(Section section) {
        return slots.apply(section).stream().map(slot -> slot.column().name()).collect(toUnmodifiableSet());
    }
}
