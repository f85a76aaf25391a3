package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Added;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Derived;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Tags;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/**
 * A participant of a bus. The position orders the nodes as their file does; the numbers have gaps.
 *
 * @param options it is in the variants that have one of these, and without any in all
 */
@Table("nodes")
@Unique({"busId", "name"})
@Unique({"busId", "number"})
@Derived(NodeFields.class)
public record NodeDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long busId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Min(1) @Max(127) @Nullable Integer number,
        @Searched Texts description,
        @Added @Tags List<String> options,

        @Access(READ_ONLY) @Size(max = Limits.NAME_LENGTH) @Nullable
        String shortName,

        @Access(READ_ONLY) List<Attribute> attributes,
        @Bookkeeping @Access(READ_ONLY) long position)
        implements Attributed {}
