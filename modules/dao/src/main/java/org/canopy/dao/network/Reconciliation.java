package org.canopy.dao.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.Network;
import org.canopy.dto.exchange.RecordChange;
import org.canopy.dto.history.Action;

/** What it takes to make a bus equal to a network. */
public record Reconciliation(Network network, List<RecordChange> changes, int unchanged) {

    /** With updates and deletions that were made just before. A record that both have changed counts once. */
    public Reconciliation after(List<RecordChange> earlier) {
        List<RecordChange> all = new ArrayList<>(changes);
        int untouched = unchanged;
        for (RecordChange first : earlier) {
            if (first.action() == Action.DELETED) {
                all.add(first);
                continue;
            }
            Optional<RecordChange> second = all.stream()
                    .filter(change -> change.action() == Action.UPDATED
                            && change.table() == first.table()
                            && change.name().equals(first.name()))
                    .findFirst();
            second.ifPresent(all::remove);
            untouched -= second.isPresent() ? 0 : 1;
            all.add(new RecordChange(
                    Action.UPDATED,
                    first.table(),
                    first.name(),
                    Stream.concat(
                                    first.changes().stream(),
                                    second.stream().flatMap(change -> change.changes().stream()))
                            .toList()));
        }
        return new Reconciliation(network, all, untouched);
    }
}
