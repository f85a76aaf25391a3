package org.canopy.managers.transfer;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.rules.Rules;
import org.canopy.managers.rules.Seat;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/**
 * Puts incoming records into a change set, table by table. Each table is matched with the target as the tables before
 * it have left that, with all that follows from them. So a message meets the one that an overwritten node has moved to its id.
 */
final class BusMatcher {
    /** Builds the record that some values make of a present one, or a new one. */
    interface Drafts {
        <D extends Dto> D of(RecordType<D> type, @Nullable D present, Values values);
    }

    /**
     * What a matcher works with.
     *
     * @param fieldRules for the keys that users type
     */
    record Tools(
            ChangeSet changes,
            Rules rules,
            Captions captions,
            Drafts drafts,
            BiFunction<RecordType<?>, Values, List<Problem>> fieldRules) {
        static Tools of(Write write, Requests requests) {
            Drafts drafts = new Drafts() {
                @Override
                public <D extends Dto> D of(RecordType<D> type, @Nullable D present, Values values) {
                    return write.table(type).draftOf(write, present, values);
                }
            };
            return new Tools(write.changes(), write.rules(), write.captions(), drafts, requests::problems);
        }
    }

    private final Tools tools;
    private final IncomingRecords incoming;
    private final BusDto target;
    private final Decisions decisions;
    private final TargetLinks links;
    private final OwnSlots ownSlots;
    private final TransferNotes notes = new TransferNotes();

    /** The seats are those at the source, by the ids of the incoming messages in them. */
    BusMatcher(Tools tools, IncomingRecords incoming, Map<Long, Seat> seats, BusDto target, Decisions decisions) {
        this.tools = tools;
        this.incoming = incoming;
        this.target = target;
        this.decisions = decisions;
        links = new TargetLinks(incoming, target);
        ownSlots = new OwnSlots(tools.changes(), seats, links, decisions.ownSlots());
    }

    TransferNotes match() {
        ChangeSet changes = tools.changes();
        for (RecordType<? extends Dto> type : changes.tables().busContent()) {
            new TableMatcher<>(this, type).match();
            tools.rules().follow();
        }
        changes.put(RecordType.of(BusDto.class)
                .with(changes.get(BusDto.class, target.id()), "definitions", links.definitions()));
        Seat.newlyEmpty(changes, target.id()).forEach(seat -> notes.lose(seat.sayLeftEmpty()));
        return notes;
    }

    Tools tools() {
        return tools;
    }

    IncomingRecords incoming() {
        return incoming;
    }

    long busId() {
        return target.id();
    }

    Decisions decisions() {
        return decisions;
    }

    TargetLinks links() {
        return links;
    }

    OwnSlots ownSlots() {
        return ownSlots;
    }

    TransferNotes notes() {
        return notes;
    }
}
