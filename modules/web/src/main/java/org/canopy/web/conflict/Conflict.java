package org.canopy.web.conflict;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.merge.Merge;
import org.jspecify.annotations.Nullable;

/** What a form says after it has taken in the changes of someone who saved first. */
public final class Conflict {

    private static final int LINES_OF_A_FIELD = 10;

    /** Sets an entry of the form. Null removes it. */
    public interface Setter<K, V> extends Serializable {
        void set(K key, @Nullable V value);
    }

    private final List<Phrase> lines = new ArrayList<>();
    private final List<Clash> clashes = new ArrayList<>();
    private final Set<List<?>> told = new HashSet<>();

    public void add(Phrase line) {
        lines.add(line);
    }

    /** Tells of the other person's changes to one field, except to entries that it has told of already. */
    public <K, V> void add(Phrase title, List<Merge.Change<K, V>> all, Function<V, String> wording, Setter<K, V> form) {
        List<Merge.Change<K, V>> changes = all.stream()
                .filter(change -> told.add(List.of(title, change.key())))
                .toList();
        changes.stream()
                .limit(LINES_OF_A_FIELD)
                .forEach(change -> add(Phrase.of("problem.inField", title, describe(change, wording))));
        if (changes.size() > LINES_OF_A_FIELD) {
            add(Phrase.of("problem.inField", title, Phrase.of("conflict.more", changes.size() - LINES_OF_A_FIELD)));
        }
        for (Merge.Change<K, V> change : changes) {
            if (change.clashes()) {
                K key = change.key();
                V theirs = change.theirs();
                clashes.add(new Clash(
                        new Clash.Sides(
                                title,
                                said(change.before(), wording),
                                said(theirs, wording),
                                said(change.mine(), wording)),
                        () -> form.set(key, theirs)));
            }
        }
    }

    /** Under the manager's own words, and with what to do next. */
    public List<Phrase> linesBelow(Phrase summary) {
        Phrase advice = Phrase.of(clashes.isEmpty() ? "conflict.merged" : "conflict.clashing");
        return Stream.of(List.of(summary), lines, List.of(advice))
                .flatMap(List::stream)
                .toList();
    }

    /** For a conflict that was told of before. Nothing, once no clash is left. */
    public List<Phrase> reminderBelow(List<Phrase> refusal) {
        return clashes.isEmpty()
                ? refusal
                : Stream.concat(refusal.stream(), linesBelow(Phrase.of("conflict.meanwhile")).stream())
                        .toList();
    }

    public List<Clash> clashes() {
        return List.copyOf(clashes);
    }

    private static <V> Phrase describe(Merge.Change<?, V> change, Function<V, String> wording) {
        String before = said(change.before(), wording);
        String theirs = said(change.theirs(), wording);
        if (before.isEmpty()) {
            return Phrase.of("conflict.added", theirs);
        }
        return theirs.isEmpty()
                ? Phrase.of("conflict.removed", before)
                : Phrase.of("refusal.stale.field", before, theirs);
    }

    private static <V> String said(@Nullable V value, Function<V, String> wording) {
        return value == null ? "" : wording.apply(value);
    }
}
