package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.Resolution;

/** What a transfer has decided and met so far. */
final class Outcome {
    private static final int REPORTED = 200;

    private final Map<Piece.Key, CopyItem> items = new LinkedHashMap<>();
    private final Set<Phrase> losses = new LinkedHashSet<>();
    private final Set<Phrase> obstacles = new LinkedHashSet<>();
    private int unchanged;

    void add(Piece.Key key, CopyItem item) {
        items.put(key, item);
    }

    /** For a part, that of its owner. */
    Resolution resolutionOf(Piece.Key item) {
        return requireNonNull(items.get(item)).resolution();
    }

    /** An item also differs if one of its parts does. */
    void markDifferent(Piece.Key key) {
        items.computeIfPresent(
                key,
                (same, item) -> item.standing() != CopyItem.Standing.IDENTICAL
                        ? item
                        : new CopyItem(
                                item.table(),
                                item.id(),
                                item.label(),
                                item.targetLabel(),
                                item.chosen(),
                                CopyItem.Standing.DIFFERENT,
                                item.resolution(),
                                item.key()));
    }

    void lose(Phrase loss) {
        losses.add(loss);
    }

    void obstruct(Phrase obstacle) {
        obstacles.add(obstacle);
    }

    void countUnchanged() {
        unchanged++;
    }

    int unchanged() {
        return unchanged;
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
        if (!obstacles.isEmpty()) {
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
