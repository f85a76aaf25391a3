package org.canopy.managers.security;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.canopy.dao.access.SecurityEventController;
import org.canopy.dao.capacity.Errand;
import org.canopy.dto.access.Origin;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.SecurityEventDto.Event;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Managers;
import org.jspecify.annotations.Nullable;

/** Writes the security log: into the database, and once that is committed into the server's log. */
@ApplicationScoped
public class SecurityLog {
    private static final Logger LOG = Logger.getLogger("org.canopy.security");
    private static final Duration QUIET = Duration.ofMinutes(10);

    private final Map<List<Object>, Instant> lastWritten = new ConcurrentHashMap<>();

    @Inject
    SecurityEventController events;

    @Inject
    Managers managers;

    @Inject
    jakarta.enterprise.event.Event<SecurityEventDto> written;

    /** Stands or falls with the transaction that it is about. */
    @Transactional
    public void add(Event event, WorkContext context, String detail) {
        write(event, context.actor().login(), context.origin(), detail);
    }

    /** Says which fields of a record changed. A new record has no {@code before}, a deleted one no {@code after}. */
    @Transactional
    public <D extends Dto> void addChange(
            Event event, WorkContext context, RecordType<D> type, @Nullable D before, @Nullable D after) {
        D record = requireNonNull(after == null ? before : after);
        Wording wording = managers.wording(
                context.in("en"),
                Stream.concat(Stream.ofNullable(before), Stream.of(record))
                        .flatMap(state -> FieldValue.in(type, state)));
        String fields = FieldValue.in(type, record)
                .filter(now -> !now.field().isIdentity() && !now.field().isSecret())
                // The entry has its own time.
                .filter(now -> now.field().kind() != Kind.INSTANT)
                .flatMap(now -> {
                    Field field = now.field();
                    String is = wording.text(field, now.value());
                    String was = before == null ? is : wording.text(field, field.valueIn(before));
                    return Stream.of(was.equals(is) ? is : was + " → " + is)
                            .filter(text -> !text.isEmpty())
                            .map(text -> field.title() + ": " + text);
                })
                .collect(joining("; "));
        add(
                event,
                context,
                "%s %s/%d. %s"
                        .formatted(Notation.title(Action.between(before, after)), type.name(), record.id(), fields));
    }

    @Transactional
    public void addExport(WorkContext context, BusDto bus, Download file) {
        addExport(context, bus.place(), file);
    }

    @Transactional
    public void addExport(WorkContext context, Place from, Download file) {
        add(
                Event.EXPORTED,
                context,
                "%s, %d bytes, from %s".formatted(file.name(), file.content().size(), nameOf(context, from)));
    }

    /** Names repeat from site to site, so the ids come too. */
    @Transactional
    public String nameOf(WorkContext context, Place place) {
        return Stream.concat(
                        Stream.ofNullable(place.siteId()).map(id -> nameOf(context, SiteDto.class, id)),
                        Stream.ofNullable(place.busId()).map(id -> nameOf(context, BusDto.class, id)))
                .collect(joining(", "));
    }

    /** Stays when the transaction around it is rolled back. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void addApart(Event event, String login, Origin origin, String detail) {
        // Hanging up must not keep a line out of the log.
        Errand.runToEnd();
        write(event, login, origin, detail);
    }

    /** For what a script does with every request: the same line from the same address is written once in a while. */
    @Transactional
    public void addSeldom(Event event, String login, Origin origin, String detail) {
        Instant now = Instant.now();
        lastWritten.values().removeIf(last -> last.plus(QUIET).isBefore(now));
        if (lastWritten.putIfAbsent(List.of(event, login, origin.address(), detail), now) == null) {
            write(event, login, origin, detail);
        }
    }

    void mirror(@Observes(during = TransactionPhase.AFTER_SUCCESS) SecurityEventDto line) {
        LOG.info(() -> "%s login=%s address=%s request=%s: %s"
                .formatted(Notation.code(line.event()), line.login(), line.address(), line.request(), line.detail()));
    }

    private String nameOf(WorkContext context, Class<? extends Dto> table, long id) {
        return "%s (%s/%d)"
                .formatted(
                        managers.of(table)
                                .labels(context.at(Place.COMPANY), Set.of(id))
                                .get(id),
                        RecordType.of(table).name(),
                        id);
    }

    private void write(Event event, String login, Origin origin, String detail) {
        written.fire(events.save(new SecurityEventDto(
                0,
                0,
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                event,
                login,
                line(detail, 1_000),
                line(origin.address(), 64),
                line(origin.request(), 255))));
    }

    /** A caller chooses some of the text, and must not be able to forge a line with it. */
    private static String line(String text, int length) {
        return text.substring(0, Math.min(text.length(), length)).replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }
}
