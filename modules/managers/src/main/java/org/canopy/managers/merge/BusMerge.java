package org.canopy.managers.merge;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Renumbering;

/**
 * A draft and its bus in one.
 *
 * @param content of no use while a conflict is open
 * @param conflicts ours is the bus, and theirs the draft. Those that need two changes together come up once the others are decided
 * @param twins the ids under which the bus has records that the draft has added too
 */
public record BusMerge(BusContent content, List<Conflict> conflicts, Renumbering twins) {

    /** The draft has the ids of its originals. */
    public static BusMerge of(Judge judge, Snapshot base, Snapshot bus, Snapshot draft, Map<String, Side> choices) {
        Sides given = new Sides(BusContent.of(base), BusContent.of(bus), BusContent.of(draft));
        if (given.bus().isSameAs(given.base())) {
            return new BusMerge(given.draft(), List.of(), new Renumbering());
        }
        Renumbering twins = given.twins();
        Sides sides = new Sides(given.base(), given.bus(), given.draft().renumbered(twins));
        Snapshot all = new Snapshot(Stream.of(base, draft, bus).flatMap(Snapshot::records));
        Questions questions =
                new Questions(choices, new Captions(new ChangeSet(judge.tables(), all), judge.languages()));
        BusContent merged = RecordMerge.of(sides, questions);
        if (questions.open().isEmpty()) {
            List<Dto> shared =
                    all.records().filter(record -> !BusContent.includes(record)).toList();
            new JointEffects(judge, sides, shared, questions).settle(merged);
        }
        return new BusMerge(merged, questions.all(), twins);
    }

    public BusMerge requireDecided() {
        List<Conflict> open =
                conflicts.stream().filter(conflict -> conflict.choice() == null).toList();
        if (!open.isEmpty()) {
            throw new MergeConflictException(
                    open,
                    conflict -> Phrase.of(
                            "draftMerge.conflict",
                            conflict.topic(),
                            conflict.base(),
                            conflict.ours(),
                            conflict.theirs()));
        }
        return this;
    }
}
