package org.canopy.web.dialog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Row;
import org.canopy.web.presenter.Targets;
import org.jspecify.annotations.Nullable;

/** Asks before a deletion. It names the records, and says what goes with them or what still uses them. */
@Named
@ViewScoped
public class DeleteDialog extends AsksForReason {
    private static final int NAMED = 30;

    public record Group(Phrase title, long count, Cell examples, boolean more) implements Serializable {}

    private @Nullable Targets targets;
    private List<Dependents> dependents = List.of();
    private long brokenRoutes;
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    BulkManager bulk;

    @Inject
    Notices notices;

    public void open(Targets targets) {
        this.targets = targets;
        dependents = managers.of(targets.type())
                .dependentsOf(work.context(), targets.versions().keySet());
        Class<? extends Dto> table = targets.type().javaType();
        brokenRoutes = Set.of(BusDto.class, MessageDto.class, SignalDto.class).contains(table)
                ? managers.of(RouteDto.class)
                        .count(
                                work.everywhere(),
                                RouteDto.touching(table, targets.versions().keySet()))
                : 0;
        forgetReason();
        refusal = List.of();
    }

    /** How many would lose an end. */
    public long brokenRoutes() {
        return brokenRoutes;
    }

    public @Nullable Phrase question() {
        if (targets == null) {
            return null;
        }
        List<Row> rows = targets.rows();
        if (rows.isEmpty()) {
            return Phrase.of("list.empty");
        }
        if (rows.size() == 1) {
            return Phrase.of(
                    "delete.question", targets.type().singular(), rows.get(0).label());
        }
        String names =
                rows.stream().limit(NAMED).map(Row::label).collect(joining(", ", "", rows.size() > NAMED ? ", …" : ""));
        return Phrase.of("delete.questionMany", rows.size(), targets.type().title(), names);
    }

    public List<Group> blockers() {
        return groups(true);
    }

    /** Whether all that is in the way can do without the records, as a message can without its sender. */
    public boolean detachable() {
        return targets != null
                && targets.type().isBusContent()
                && !blockers().isEmpty()
                && dependents.stream().filter(Dependents::blocking).allMatch(group -> {
                    List<Field> references = group.table().references().stream()
                            .filter(field -> field.target()
                                    .equals(requireNonNull(targets).type()))
                            .toList();
                    return !references.isEmpty() && references.stream().allMatch(Field::isDetachable);
                });
    }

    public List<Group> followers() {
        return groups(false);
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public void confirm() {
        Targets doomed = requireNonNull(targets);
        WorkContext context = withReason(work.everywhere());
        try {
            if (detachable()) {
                bulk.detachAndDelete(context, doomed.type(), doomed.versions());
            } else if (doomed.rows().size() == 1) {
                managers.of(doomed.type())
                        .delete(
                                context,
                                doomed.rows().get(0).id(),
                                doomed.rows().get(0).version());
            } else {
                bulk.delete(context, doomed.type(), doomed.versions());
            }
            notices.done(
                    doomed.rows().size() == 1
                            ? Phrase.of(
                                    "delete.done",
                                    doomed.type().singular(),
                                    doomed.rows().get(0).label())
                            : Phrase.of(
                                    "delete.doneMany",
                                    doomed.rows().size(),
                                    doomed.type().title()));
            leave(doomed.type());
        } catch (RefusalException e) {
            Targets current = doomed.asIn(
                    bulk.read(context, doomed.type(), doomed.versions().keySet()));
            Stream<Phrase> advice = current.equals(doomed) ? Stream.empty() : Stream.of(Phrase.of("delete.anyway"));
            refusal = Stream.concat(Refusals.explain(doomed.type(), e).stream(), advice)
                    .toList();
            targets = current;
        }
    }

    /** Stays on the page, unless its site or bus is what went. */
    private void leave(RecordType<?> type) {
        Place here = work.place();
        if (isGone(SiteDto.class, here.siteId())) {
            Browser.goTo(Address.ofList(type, Place.COMPANY));
        } else if (isGone(BusDto.class, here.busId())) {
            Browser.goTo(Address.ofList(type, new Place(here.siteId(), null)));
        } else {
            Browser.reload();
        }
    }

    private boolean isGone(Class<? extends Dto> table, @Nullable Long id) {
        return id != null && managers.of(table).find(work.everywhere(), id).isEmpty();
    }

    private List<Group> groups(boolean blocking) {
        return dependents.stream()
                .filter(group -> group.blocking() == blocking)
                .map(group -> new Group(
                        group.table().title(),
                        group.count(),
                        new Cell.Links(links(group)),
                        group.count() > group.examples().size()))
                .toList();
    }

    private List<Link> links(Dependents group) {

        return group.examples().entrySet().stream()
                .map(example ->
                        new Link(example.getValue(), Address.ofRecord(group.table(), example.getKey(), work.place())))
                .toList();
    }
}
