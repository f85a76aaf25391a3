package org.canopy.dto.access;

import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Access.Mode.WRITE_ONLY;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** A user is deactivated and never deleted, so that history keeps their name. */
@Table(value = "users", label = "login", deletable = false)
@Unique("login")
public record UserDto(
        long id,
        int version,

        @Searched @Size(max = 100) @Pattern(regexp = "[\\p{L}\\p{N}._@+-]+", message = "invalid.login")
        String login,

        @Searched @NotBlank @Size(max = 255) String name,
        @Searched @Initial("") @Email @Size(max = 255) String mail,
        @Access(READ_ONLY) @Initial("local") Account account,
        @Access(WRITE_ONLY) @Size(min = 12, max = 200) String password,
        @Access(READ_ONLY) @Nullable Instant passwordSetAt,
        @Initial("true") boolean active,
        boolean systemAdmin)
        implements Dto {}
