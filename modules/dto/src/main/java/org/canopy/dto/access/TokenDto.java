package org.canopy.dto.access;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** Lets a script act as its user. The secret is shown once, in an {@link IssuedToken}, and only its hash is kept. */
@Table(value = "tokens", createdByForm = false)
public record TokenDto(
        long id,
        int version,

        @Reference(value = UserDto.class, onDelete = FOLLOW) @Access(READ_ONLY)
        long userId,

        @Searched @NotBlank @Size(max = 255) String name,
        @Access(CREATE_ONLY) boolean readOnly,
        @Access(CREATE_ONLY) @Nullable LocalDate expiresOn,
        @Access(READ_ONLY) Instant createdAt)
        implements Dto {

    /** It works through its last day, in UTC. */
    public boolean isExpiredAt(Instant time) {
        return expiresOn != null && LocalDate.ofInstant(time, ZoneOffset.UTC).isAfter(expiresOn);
    }
}
