package org.canopy.formats.settings;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The top level of a JSON or XML file, where each part may come once. */
final class Parts {
    private final Set<String> seen = new HashSet<>();

    /** The section of that name; empty for the format and the languages. */
    Optional<Section> take(int line, String name) {
        if (!seen.add(name) && !name.equals(Section.MODULE.groupName())) {
            throw Refusals.at(line, "settingsFile.part-twice", name);
        }
        if (name.equals(Draft.FORMAT) || name.equals(Draft.LANGUAGES)) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(Section.values())
                .filter(section -> section.groupName().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusals.unknownSection(line, name, Section::groupName)));
    }
}
