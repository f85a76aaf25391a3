package org.canopy.dto.webhooks;

import static org.canopy.dto.schema.Access.Mode.WRITE_ONLY;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/** An address to which Canopy posts what happens on all buses, signed with the secret. */
@Table("webhooks")
@Unique("name")
public record WebhookDto(
        long id,
        int version,
        @Searched @NotBlank @Size(max = 255) String name,
        @Searched @NotBlank @Size(max = 2_000) String url,
        @Access(WRITE_ONLY) @Size(min = 16, max = 200) String secret,
        @Access(Access.Mode.READ_ONLY) @Nullable Instant secretSetAt,
        @Initial("true") boolean onRevisions,
        @Initial("true") boolean onReleases,
        @Initial("true") boolean onRequests,
        @Initial("true") boolean active)
        implements Dto {}
