package org.canopy.web.form;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.writing.Previews;
import org.canopy.web.cell.Cell;
import org.canopy.web.cell.Cells;
import org.canopy.web.frame.Preferences;
import org.canopy.web.frame.Work;

/** Decides what a user sees before a save: always what happens to other records, and the rest if they prefer. */
@ApplicationScoped
public class Reviews {
    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    Preferences preferences;

    @Inject
    Previews previews;

    /** A new record has no values before. The write is previewed if it may reach other records, and can be refused then. */
    public Optional<Review> of(RecordType<? extends Dto> type, Values before, Values entered, Runnable write) {
        List<Change> own = entered.differingFrom(before).fields().stream()
                .filter(name -> !type.field(name).isSecret())
                .map(name -> new Change(name, before.get(name), entered.get(name)))
                .toList();
        List<RecordChange> followers =
                before.isEmpty() ? List.of() : followers(type, own.stream().map(Change::field), write);
        if (followers.isEmpty()
                && (own.isEmpty() || preferences.get(Preferences.REVIEW).isEmpty())) {
            return Optional.empty();
        }
        Cells cells = new Cells(
                managers.wording(work.context(), FieldValue.in(type, own)),
                work.context().locale(),
                work.place());
        List<Cell.Difference> differences = Stream.concat(
                        cells.ofChanges(type, own).fields().stream(),
                        followers.stream().flatMap(cells::ofRecord))
                .toList();
        return Optional.of(new Review(entered, new Cell.Differences(differences), followers.size()));
    }

    /** What a write of these fields does to other records. */
    private List<RecordChange> followers(RecordType<? extends Dto> type, Stream<String> fields, Runnable write) {
        return fields.noneMatch(managers.of(type).consequential()::contains) ? List.of() : previews.followersOf(write);
    }
}
