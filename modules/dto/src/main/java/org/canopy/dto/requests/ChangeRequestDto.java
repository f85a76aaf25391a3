package org.canopy.dto.requests;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * A proposal to change a bus. Its discussion is its history.
 *
 * @param draftBusId the hidden bus in which it is worked out, which goes when the request ends
 * @param author the login of the user who started it, at that time
 * @param baseRevision after which the bus was as the draft takes it to be
 * @param edits how often the draft has been changed
 * @param revision the one that applied it
 */
@Table(value = "change-requests", label = "title")
public record ChangeRequestDto(
        long id,
        int version,
        @Access(READ_ONLY) long siteId,
        @Access(CREATE_ONLY) long busId,
        @Access(READ_ONLY) long draftBusId,
        @Searched @NotBlank @Size(max = 255) String title,

        @Searched @Multiline @Initial("") @Size(max = 10_000)
        String description,

        @Access(READ_ONLY) RequestState state,
        @Access(READ_ONLY) long authorId,
        @Searched @Access(READ_ONLY) String author,
        @Access(READ_ONLY) Instant createdAt,
        @Access(READ_ONLY) Instant changedAt,
        @Access(READ_ONLY) long baseRevision,
        @Access(READ_ONLY) int edits,
        @Access(READ_ONLY) @Nullable Long revision)
        implements Dto {

    public static final RecordType<ChangeRequestDto> TYPE = RecordType.of(ChangeRequestDto.class);

    public static final Filter OPEN = new Filter.Any(Stream.of(RequestState.values())
            .filter(RequestState::isOpen)
            .map(state -> Filter.equal("state", state))
            .toList());

    public Place place() {
        return new Place(siteId, busId);
    }

    public Place draft() {
        return new Place(siteId, draftBusId, busId);
    }

    /** Such as {@code #12}. */
    public String number() {
        return "#" + id;
    }

    public boolean isBy(Actor actor) {
        return Objects.equals(actor.userId(), authorId);
    }
}
