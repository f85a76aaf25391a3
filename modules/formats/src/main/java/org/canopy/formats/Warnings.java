package org.canopy.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;

/** Collects a file's warnings. Beyond a number that anyone would read, it only counts them. */
public final class Warnings {
    public static final int MOST = 1_000;

    private final Set<Warning> listed = new LinkedHashSet<>();
    private int leftOut;

    public void add(int line, String key, Object... arguments) {
        add(new Warning(line, Phrase.of(key, arguments)));
    }

    public void add(FormatException fault) {
        fault.causes().forEach(this::add);
    }

    public boolean isEmpty() {
        return listed.isEmpty();
    }

    public List<Warning> inLineOrder() {
        List<Warning> warnings = new ArrayList<>(listed);
        warnings.sort(Comparator.comparingInt(Warning::line));
        if (leftOut > 0) {
            warnings.add(new Warning(0, Phrase.of("file.more-warnings", leftOut)));
        }
        return List.copyOf(warnings);
    }

    private void add(Warning warning) {
        if (listed.size() < MOST) {
            listed.add(warning);
        } else if (!listed.contains(warning)) {
            leftOut++;
        }
    }
}
