package org.canopy.dao.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** All that happened to one record. Use it within the transaction that read it. */
public final class RecordHistory<D extends Dto> {
    /** The state reads the texts and links of that revision, so it is asked only for what is shown. */
    record Step<D>(HistoryEntry entry, int version, Supplier<D> state) {
        boolean isDeletion() {
            return entry.action() == Action.DELETED;
        }
    }

    private final RecordType<D> type;
    private final List<Step<D>> newestFirst;

    RecordHistory(RecordType<D> type, List<Step<D>> newestFirst) {
        this.type = type;
        this.newestFirst = newestFirst;
    }

    /** Without their changes, which take longer to read. */
    public List<HistoryEntry> entries() {
        return newestFirst.stream().map(Step::entry).toList();
    }

    /** Empty if the revision did not touch the record. */
    public List<Change> changesIn(long revision) {
        int index = entries().stream().map(HistoryEntry::revision).toList().indexOf(revision);
        return index < 0 ? List.of() : type.changes(stateAt(index + 1), stateAt(index));
    }

    public HistoryEntry lastEntry() {
        return newestFirst.get(0).entry();
    }

    public boolean endsInDeletion() {
        return newestFirst.get(0).isDeletion();
    }

    /** Of a deleted record, the state just before. */
    public D lastState() {
        return asOfVersion(Integer.MAX_VALUE).orElseThrow();
    }

    /** The newest state that is not younger than this version. */
    public Optional<D> asOfVersion(int version) {
        return newestFirst.stream()
                .filter(step -> !step.isDeletion() && step.version() <= version)
                .findFirst()
                .map(step -> step.state().get());
    }

    private @Nullable D stateAt(int index) {
        return index == newestFirst.size() || newestFirst.get(index).isDeletion()
                ? null
                : newestFirst.get(index).state().get();
    }
}
