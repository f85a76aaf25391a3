package org.canopy.web.presenter;

import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.MovedBits;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Values;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.jspecify.annotations.Nullable;

/**
 * A line of a diff: what happens to one record. Previews, revisions and comparisons all show these.
 *
 * @param name without that of the record which it is a part of
 * @param worded changes that are in words already
 * @param breaks says whom it breaks, if it does
 * @param downstream says whom it reaches through gateways
 * @param remark leads to a comment on it, in a change request
 * @param heading what it is listed under: its message or module, or else its table
 */
@Table("changes")
public record ChangeLine(
        Action action,
        @Searched String kind,
        @Searched String name,
        List<Change> changes,
        List<Cell.Difference> worded,
        @Nullable MovedBits bits,
        Cell breaks,
        Cell downstream,
        Cell remark,
        @Searched String heading,
        Cell group,
        RecordType<?> table,
        @Nullable Address page)
        implements Serializable {
    private static final String PART_OF = " › ";
    private static final Cell EMPTY = new Cell.Text("", "text");

    /**
     * The full name of a part begins with that of its owner.
     *
     * @param id null if it has no page
     */
    public static ChangeLine of(
            Action action,
            RecordType<?> table,
            String fullName,
            @Nullable Long id,
            @Nullable Long ownerId,
            WorkContext context) {
        Locale locale = context.locale();
        int cut = table.owner().isPresent() ? fullName.indexOf(PART_OF) : -1;
        boolean ownsParts =
                Set.of("messages", "software-modules", "hardware-modules").contains(table.name());
        RecordType<?> above = cut < 0 ? table : table.owner().orElseThrow().target();
        String heading = cut >= 0 || ownsParts
                ? above.singular().in(locale) + " " + (cut < 0 ? fullName : fullName.substring(0, cut))
                : table.title().in(locale);
        Long aboveId = cut >= 0 ? ownerId : ownsParts ? id : null;
        return new ChangeLine(
                action,
                table.singular().in(locale),
                fullName.substring(cut < 0 ? 0 : cut + PART_OF.length()),
                List.of(),
                List.of(),
                null,
                EMPTY,
                EMPTY,
                EMPTY,
                heading,
                aboveId == null
                        ? new Cell.Text(heading, "text")
                        : new Cell.Links(List.of(new Link(heading, Address.ofRecord(above, aboveId, context.place())))),
                table,
                id == null ? null : Address.ofRecord(table, id, context.place()));
    }

    public static Source sourceOf(List<RecordChange> changes, WorkContext context) {
        return sourceOf(linesOf(changes, context));
    }

    public static List<ChangeLine> linesOf(List<RecordChange> changes, WorkContext context) {
        return changes.stream()
                .map(change -> of(
                                change.action(),
                                RecordType.of(change.table()),
                                change.name(),
                                change.id(),
                                change.ownerId(),
                                context)
                        .with(change.changes(), List.of(), change.bits())
                        .reaching(change.downstream()))
                .toList();
    }

    /** A column that is empty in all lines is left out. */
    public static Source sourceOf(List<ChangeLine> lines) {
        RecordType<ChangeLine> type = RecordType.of(ChangeLine.class);
        return sourceOf(
                Source.Pager.over(grouped(lines)),
                name -> lines.stream()
                        .anyMatch(line -> !EMPTY.equals(type.field(name).valueIn(line))));
    }

    public static Source sourceOf(Source.Pager<ChangeLine> pager, boolean anyBreaks) {
        return sourceOf(pager, name -> anyBreaks && name.equals("breaks"));
    }

    private static Source sourceOf(Source.Pager<ChangeLine> pager, Predicate<String> isUsed) {
        return Source.Computed.of(ChangeLine.class, pager)
                .about(ChangeLine::table)
                .leadingTo(ChangeLine::page)
                .fixing(Stream.of("breaks", "downstream", "remark")
                        .filter(isUsed.negate())
                        .toArray(String[]::new));
    }

    /** The groups in which something breaks come first, and then those in which something goes. */
    public static ComputedList<ChangeLine> grouped(List<ChangeLine> lines) {
        return new ComputedList<>(
                RecordType.of(ChangeLine.class),
                lines.stream()
                        .collect(groupingBy(ChangeLine::heading, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .sorted(Comparator.comparing((List<ChangeLine> group) ->
                                        group.stream().noneMatch(ChangeLine::isBreaking))
                                .thenComparing(
                                        group -> group.stream().noneMatch(line -> line.action == Action.DELETED)))
                        .flatMap(group -> group.stream()
                                .sorted(Comparator.comparing(
                                        line -> line.table.owner().isPresent()))
                                .map(line -> RecordType.of(ChangeLine.class).with(line, "group", group.get(0).group)))
                        .toList());
    }

    public ChangeLine with(List<Change> changes, List<Cell.Difference> worded, @Nullable MovedBits bits) {
        return new ChangeLine(
                action, kind, name, changes, worded, bits, breaks, downstream, remark, heading, group, table, page);
    }

    public ChangeLine breaking(String whom) {
        return RecordType.of(ChangeLine.class).with(this, "breaks", new Cell.Text(whom, "breaks"));
    }

    public ChangeLine reaching(List<Receiver> receivers) {
        return receivers.isEmpty()
                ? this
                : RecordType.of(ChangeLine.class).with(this, "downstream", new Cell.Lines(Receiver.linesOf(receivers)));
    }

    /** For a list that spans buses. */
    public ChangeLine on(String bus) {
        String where = bus + ": " + heading;
        Cell above = group instanceof Cell.Links links
                ? new Cell.Links(List.of(new Link(where, links.links().get(0).address())))
                : new Cell.Text(where, "text");
        return RecordType.of(ChangeLine.class)
                .with(this, Values.of("heading", where).with("group", above));
    }

    /** The link's address gets the full name of the record. */
    public ChangeLine commentedAt(Locale locale, Function<String, Link> link) {
        String fullName = table.owner()
                        .filter(owner -> !heading.equals(table.title().in(locale)))
                        .map(owner -> heading.substring(
                                        owner.target().singular().in(locale).length() + 1)
                                + PART_OF)
                        .orElse(kind + " ")
                + name;
        return RecordType.of(ChangeLine.class).with(this, "remark", new Cell.Links(List.of(link.apply(fullName))));
    }

    private boolean isBreaking() {
        return !breaks.equals(EMPTY);
    }
}
