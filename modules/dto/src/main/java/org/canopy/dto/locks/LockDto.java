package org.canopy.dto.locks;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * Keeps others from changing a record, a catalog or a bus while its holder works there.
 *
 * @param recordId null for a whole catalog
 * @param holder the name of the user
 * @param expiresAt null for a bus that is checked out
 */
@Table(value = "locks", label = "label")
public record LockDto(
        long id,
        int version,
        Scope scope,
        String table,
        @Nullable Long recordId,
        @Searched String label,
        @Nullable Long siteId,
        @Nullable Long busId,
        long userId,
        @Searched String holder,
        @Searched String reason,
        Instant since,
        @Nullable Instant expiresAt)
        implements Dto {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'").withZone(ZoneOffset.UTC);

    public enum Scope {
        RECORD,
        CATALOG,
        BUS
    }

    public Place place() {
        return new Place(siteId, busId);
    }

    public boolean isHeldBy(Actor actor) {
        return Objects.equals(actor.userId(), userId);
    }

    /** A form must not keep a token from being revoked, nor a user from what changes their own record or grant. */
    public boolean holdsAgainst(Actor actor) {
        return !isHeldBy(actor)
                && switch (table) {
                    case "tokens" -> false;
                    // An operator who resets a password must not have to wait either.
                    case "users", "grants" -> actor.systemAdmin() && !actor.equals(Actor.CANOPY);
                    default -> true;
                };
    }

    /** Whether it is in the way of a change to this record, which has no id yet if it is new. */
    public boolean covers(RecordType<?> type, @Nullable Long id, Place place) {
        boolean onBus = scope == Scope.BUS && type.has("busId") && Objects.equals(busId, place.busId());
        return onBus || (table.equals(type.name()) && (scope == Scope.CATALOG || Objects.equals(recordId, id)));
    }

    /** What is locked, such as {@code Signal Speed}. */
    public Phrase subject() {
        return scope == Scope.CATALOG
                ? Phrase.of("lock.catalog", Phrase.of("table." + table))
                : Phrase.of("lock.record", Phrase.of("record." + table), label);
    }

    /** Who holds what, in words that the time follows. */
    public Phrase holding() {
        return Phrase.of(scope == Scope.BUS ? "lock.checkedOut" : "lock.edited", subject(), holder);
    }

    public LockedException refusal() {
        return new LockedException(Phrase.of("lock.refused", holding(), MINUTE.format(since)));
    }
}
