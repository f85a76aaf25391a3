package org.canopy.dto.exchange;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Unique;
import org.jspecify.annotations.Nullable;

/**
 * A maker's layout of a communication matrix, by which their sheets are read and written.
 *
 * @param layout a column on each line, such as {@code Pos = start-bit/from-1}
 * @param byteOrder of a layout that has no column for it
 * @param motorolaStartBit of a layout that says only Motorola
 * @param messageRows whether an export gives each message a row of its own
 */
@Table("matrix-profiles")
@Unique({"siteId", "name"})
public record MatrixProfileDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Searched @Multiline @NotBlank @Size(max = 10_000) String layout,
        @Nullable ByteOrder byteOrder,
        @Nullable StartBitConvention motorolaStartBit,
        boolean messageRows)
        implements Dto {}
