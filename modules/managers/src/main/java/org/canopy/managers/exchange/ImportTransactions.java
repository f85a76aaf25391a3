package org.canopy.managers.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Merge;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.history.RecordHistory;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.network.NetworkController;
import org.canopy.dao.network.Reconciliation;
import org.canopy.dao.network.StoredNetwork;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.RecordChange;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.Deed;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.formats.dbc.DbcWriter;
import org.canopy.managers.generic.Writes;
import org.jspecify.annotations.Nullable;

/** The part of an import that needs the database. */
@ApplicationScoped
class ImportTransactions {
    record Outcome(Reconciliation result, long baseRevision, List<Conflict> conflicts) {}

    @Inject
    NetworkController networks;

    @Inject
    Controller<MessageDto> messages;

    @Inject
    Controller<BusDto> buses;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    Revisions revisions;

    @Inject
    RevisionStamp revision;

    @Inject
    Writes writes;

    @Inject
    EquipmentLinks links;

    @Inject
    Renamer renamer;

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Outcome compare(ReadFile file) {
        unitOfWork.readOneState();
        long lastRevision = revisions.lastOfBus(file.busId());
        return new Outcome(networks.compare(file.busId(), file.languages(), changeBy(file)), lastRevision, List.of());
    }

    @Transactional
    public Outcome write(ReadFile file, @Nullable Long baseRevision) {
        writes.begin(file.context());
        long lastRevision = revisions.lastOfBus(file.busId());
        if (baseRevision != null && baseRevision != lastRevision) {
            throw new StaleException(Phrase.of("import.stale"), List.of());
        }
        revision.setFileName(file.name());
        writes.note(
                RecordType.of(BusDto.class), file.bus(), file.bus(), file.bus().place());
        ReadFile.Base base = file.base();
        if (base != null) {
            return merge(file, base, lastRevision);
        }
        revision.describe(Deed.IMPORTED, "");
        // A file that is only added does not decide how the bus's own file is saved.
        if (!file.addOnly() || messages.count(Filter.equal("busId", file.busId())) == 0) {
            file.style().ifPresent(style -> networks.setStyle(file.busId(), style));
        }
        return new Outcome(networks.rewrite(file.busId(), file.languages(), changeBy(file)), lastRevision, List.of());
    }

    /** Writes nothing while a conflict is open. */
    private Outcome merge(ReadFile file, ReadFile.Base base, long lastRevision) {
        revision.describe(Deed.MERGED, base.release());
        StoredNetwork stored = networks.load(file.busId(), file.languages());
        Merge merge = Merge.of(
                base.network(),
                stored.network(),
                DbcWriter.withoutAdditionsTo(base.network(), file.appliedTo(base.network())),
                base.choices());
        if (!merge.openConflicts().isEmpty()) {
            return new Outcome(new Reconciliation(Network.EMPTY, List.of(), 0), lastRevision, merge.conflicts());
        }
        Network merged = BusLimits.within(merge.network());
        Set<CanId> displaced = renamer.displaced(stored.network(), merged);
        List<RecordChange> first = new ArrayList<>();
        if (!displaced.isEmpty()) {
            UnaryOperator<Network> clearing = network -> network.withMessages(network.messages().stream()
                    .filter(message -> !displaced.contains(message.id()))
                    .toList());
            first.addAll(networks.rewrite(file.busId(), file.languages(), links.guarding(file.busId(), clearing))
                    .changes());
        }
        first.addAll(renamer.follow(file.busId(), stored, merged));
        Reconciliation rest =
                networks.rewrite(file.busId(), file.languages(), links.guarding(file.busId(), renamed -> merged));
        return new Outcome(rest.after(first), lastRevision, merge.conflicts());
    }

    private UnaryOperator<Network> changeBy(ReadFile file) {
        return links.guarding(file.busId(), stored -> {
            Network wanted = file.appliedTo(stored);
            boolean erases =
                    wanted.description().isEmpty() && !stored.description().isEmpty();
            return erases && (stored.messages().isEmpty() || descriptionWasTyped(file))
                    ? wanted.withDescription(stored.description())
                    : wanted;
        });
    }

    /** A file without a comment takes away the comment of an earlier file, but not what someone wrote about the bus. */
    private boolean descriptionWasTyped(ReadFile file) {
        RecordHistory<BusDto> history = buses.history(file.busId()).orElseThrow();
        return history.entries().stream()
                .filter(entry -> history.changesIn(entry.revision()).stream()
                        .anyMatch(change -> change.field().equals("description")
                                && !textIn(change.before(), file).equals(textIn(change.after(), file))))
                .findFirst()
                .filter(entry -> entry.channel() == Channel.IMPORT)
                .isEmpty();
    }

    private static String textIn(@Nullable Object description, ReadFile file) {
        return description instanceof Texts texts
                ? texts.byLanguage().getOrDefault(file.languages().preferred(), "")
                : "";
    }
}
