package org.canopy.formats.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;

/** Collects what a reader finds, under the rules that hold in every format. */
final class Draft {
    static final String FORMAT = "format";
    static final String LANGUAGES = "languages";

    private static final int MOST_LANGUAGES = 200;
    private static final Pattern LANGUAGE_TAG = Pattern.compile("([A-Za-z]{2,3})((?:-[A-Za-z0-9]{2,8}){0,10})");

    private final Numbers numbers;
    private final List<Entry> entries = new ArrayList<>();
    /** By the tag in lower case, since case means nothing in one. */
    private final Map<String, String> languages = new LinkedHashMap<>();

    private final Set<String> listed = new LinkedHashSet<>();
    private boolean hasFormat;
    private int moduleLine;

    Draft(Numbers numbers) {
        this.numbers = numbers;
    }

    void format(Cell cell) {
        int version = numbers.integer(cell);
        if (version != Settings.FORMAT) {
            throw cell.refusal(
                    version > Settings.FORMAT ? "settingsFile.newer-format" : "settingsFile.unknown-format",
                    Settings.FORMAT);
        }
        hasFormat = true;
    }

    /** Notes that the file has this language, and gives its tag as it was first spelled. */
    String language(int line, String tag) {
        Matcher parts = LANGUAGE_TAG.matcher(Cell.trim(tag));
        if (!parts.matches()) {
            throw Refusals.at(line, "settingsFile.not-a-language", tag);
        }
        String spelled = parts.group(1).toLowerCase(Locale.ROOT) + parts.group(2);
        String first = languages.computeIfAbsent(spelled.toLowerCase(Locale.ROOT), key -> spelled);
        if (languages.size() > MOST_LANGUAGES) {
            throw Refusals.at(line, "settingsFile.too-many-languages", MOST_LANGUAGES);
        }
        return first;
    }

    /** The file's own list sets the order of the languages, even if it comes after their first use. */
    void listLanguage(int line, String tag) {
        listed.add(language(line, tag));
    }

    EntryDraft start(Section section, int line) {
        if (entries.size() == Settings.MOST_ENTRIES) {
            throw Refusals.at(line, "settingsFile.too-many-entries", Settings.MOST_ENTRIES);
        }
        if (section == Section.MODULE) {
            if (moduleLine > 0) {
                throw Refusals.at(line, "settingsFile.second-module", moduleLine);
            }
            moduleLine = line;
        }
        return new EntryDraft(section, line, numbers);
    }

    void add(EntryDraft entry) {
        entries.add(entry.finish());
    }

    /** For a format in which every section has all of its columns. */
    Settings finish() {
        List<String> tags = tags();
        return finish(section -> Slot.allOf(section, tags));
    }

    Settings finish(Function<Section, List<Slot>> slots) {
        if (moduleLine == 0) {
            throw Refusals.at(0, "settingsFile.no-module");
        }
        if (!hasFormat) {
            throw Refusals.at(moduleLine, "settingsFile.no-format", Settings.FORMAT);
        }
        return new Settings(tags(), entries, slots);
    }

    private List<String> tags() {
        return Stream.concat(listed.stream(), languages.values().stream())
                .distinct()
                .toList();
    }
}
