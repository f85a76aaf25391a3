package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.managers.changes.RecordKey;

/** What there is to say about a copy or a settings import: an item for each record, what is lost, and what is in the way. */
final class TransferNotes {
    private static final int REPORTED = 200;
    private static final int DIFFERENCES = 30;

    private final Map<RecordKey, CopyItem> items = new LinkedHashMap<>();
    private final Set<Phrase> losses = new LinkedHashSet<>();
    private final Set<Phrase> obstacles = new LinkedHashSet<>();

    void add(RecordKey key, CopyItem item) {
        items.put(key, item);
    }

    CopyItem itemOf(RecordKey key) {
        return requireNonNull(items.get(key));
    }

    /** An item also differs if one of its parts does. The differences are worded only while there is room for them. */
    void markDifferent(RecordKey key, Supplier<List<CopyItem.Contrast>> more) {
        CopyItem item = itemOf(key);
        if ((item.standing() == CopyItem.Standing.IDENTICAL || item.standing() == CopyItem.Standing.DIFFERENT)
                && item.differences().size() < DIFFERENCES) {
            items.put(
                    key,
                    new CopyItem(
                            item.table(),
                            item.id(),
                            item.label(),
                            item.targetLabel(),
                            item.chosen(),
                            CopyItem.Standing.DIFFERENT,
                            item.resolution(),
                            item.key(),
                            Stream.concat(item.differences().stream(), more.get().stream())
                                    .toList()));
        }
    }

    void lose(String phraseKey, Object... arguments) {
        lose(Phrase.of(phraseKey, arguments));
    }

    void lose(Phrase loss) {
        losses.add(loss);
    }

    void obstruct(Phrase obstacle) {
        obstacles.add(obstacle);
    }

    boolean isObstructed() {
        return !obstacles.isEmpty();
    }

    List<CopyItem> items() {
        return List.copyOf(items.values());
    }

    List<Phrase> losses() {
        return firstOf(losses);
    }

    List<Phrase> obstacles() {
        return firstOf(obstacles);
    }

    void requireNoObstacle() {
        if (isObstructed()) {
            throw new InvalidException(obstacles().stream()
                    .map(obstacle -> new Problem(null, 0, obstacle))
                    .toList());
        }
    }

    private static List<Phrase> firstOf(Set<Phrase> lines) {
        Stream<Phrase> rest =
                lines.size() > REPORTED ? Stream.of(Phrase.of("copy.more", lines.size() - REPORTED)) : Stream.empty();
        return Stream.concat(lines.stream().limit(REPORTED), rest).toList();
    }
}
