package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.check.Severity;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalKey;
import org.canopy.dao.database.Batches;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.rules.Seat;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;

/** The rows that are in a write. What becomes of them is known only once the rules have judged them all. */
public final class PendingRows {
    private record Pending(SourceRow row, SourceRow.Fate fate, List<SheetColumn> columns, Ledger.Account account) {}

    private final Write write;
    private final Requests requests;

    /** In a migration several rows can stand for one record. */
    private final Map<RecordKey, List<Pending>> byRecord = new LinkedHashMap<>();

    public PendingRows(Write write, Requests requests) {
        this.write = write.tolerate(Tolerance.OWN_DEFECTS);
        this.requests = requests;
    }

    Write write() {
        return write;
    }

    Function<Values, List<Problem>> fieldRulesOf(RecordType<?> type) {
        return requests.rulesOf(type);
    }

    void add(RecordKey record, SourceRow row, SourceRow.Fate fate, List<SheetColumn> columns, Ledger.Account account) {
        byRecord.computeIfAbsent(record, first -> new ArrayList<>(1))
                .add(new Pending(row.slim(), fate, columns, account));
    }

    /** Rejects rows and takes them out of the write, until the rules object to none. */
    public void withdrawOffenders() {
        for (Set<RecordKey> rejected = rejectOffenders(); !rejected.isEmpty(); rejected = rejectOffenders()) {
            write.changes().withdraw(rejected);
        }
    }

    /** Rejects the rows that the rules object to, and answers their records. Those stay in the write. */
    Set<RecordKey> rejectOffenders() {
        List<Violation> found = write.violations();
        Map<RecordKey, List<Violation>> ofRows = found.stream()
                .filter(violation -> byRecord.containsKey(violation.record()))
                .collect(groupingBy(Violation::record));
        if (ofRows.isEmpty() && !found.isEmpty()) {
            throw Refusal.of(found, write.captions());
        }
        ofRows.forEach((record, violations) -> requireNonNull(byRecord.remove(record))
                .forEach(pending -> {
                    RowDraft draft = new RowDraft(record.type(), pending.row(), pending.columns(), Place.COMPANY);
                    violations.forEach(violation -> draft.blame(violation.problem()));
                    draft.reject(pending.account());
                }));
        return ofRows.keySet();
    }

    /** Defects of the network are kept and reported, as those of a DBC file are. */
    public void reportFindings() {
        ChangeSet changes = write.changes();
        Set<Long> messageIds = new LinkedHashSet<>();
        changes.changes(MessageDto.class)
                .forEach(change -> messageIds.add(change.record().id()));
        changes.changes(SignalDto.class)
                .forEach(change -> messageIds.add(change.record().messageId()));
        Batches.of(List.copyOf(messageIds))
                .forEach(ids -> MessageParts.of(changes, Set.copyOf(ids)).forEach(this::reportFindings));
        for (long busId : new TreeSet<>(write.changedBuses())) {
            Seat.newlyEmpty(changes, busId)
                    .forEach(seat -> lastRowOf(Stream.of(seat.node()))
                            .or(() -> lastRowOf(Stream.of(seat.slot())))
                            .ifPresent(pending -> pending.account()
                                    .remark(
                                            RowRemark.Weight.WARNING,
                                            pending.row().line(),
                                            "",
                                            seat.sayLeftEmpty())));
        }
    }

    /** Tells the rows that are left what has become of them. After the commit, that is with their real ids. */
    public void settle() {
        byRecord.forEach((record, rows) -> rows.forEach(pending -> {
            pending.account().count(pending.fate());
            pending.row().settled(pending.fate(), write.storedId(record.id()));
        }));
    }

    private void reportFindings(MessageParts parts) {
        Message message = parts.toMessage();
        List<SignalKey> keys = message.signalKeys();
        for (Finding finding : Checks.of(message)) {
            lastRowOf(finding.signals().stream().map(key -> parts.signals().get(keys.indexOf(key))))
                    .or(() -> lastRowOf(Stream.of(parts.message())))
                    .filter(pending -> finding.rule().severity() != Severity.HINT
                            && !(finding.rule() == Rule.LENGTH_NEEDS_FD && isTransported(parts)))
                    .ifPresent(pending -> pending.account()
                            .remark(RowRemark.Weight.FINDING, pending.row().line(), "", finding.message()));
        }
    }

    private boolean isTransported(MessageParts parts) {
        return J1939.isTransported(parts.toMessage())
                && write.changes().get(BusDto.class, parts.message().busId()).speaksJ1939(write.changes());
    }

    private Optional<Pending> lastRowOf(Stream<? extends Dto> records) {
        return records.flatMap(record -> byRecord.getOrDefault(RecordKey.of(record), List.of()).stream())
                .max(Comparator.comparingInt(pending -> pending.row().line()));
    }
}
