package org.canopy.dto.vehicles;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.Limits;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Tags;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;

/** A vehicle as it is built with a set of options. */
@Table("variants")
@Unique({"vehicleId", "name"})
public record VariantDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Reference(value = VehicleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long vehicleId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Tags List<String> options,
        @Searched Texts description)
        implements VehiclePart {

    private static final Map<String, String> TAGS_BY_TABLE = Map.of(
            "nodes",
            "options",
            "messages",
            "options",
            "signals",
            "message.options",
            "software-modules",
            "node.options",
            "software-pins",
            "softwareModule.node.options",
            "error-codes",
            "softwareModule.node.options");

    /** Whether a variant has only some records of the table. */
    public static boolean narrows(RecordType<?> table) {
        return TAGS_BY_TABLE.containsKey(table.name());
    }

    /** Whether it has a node or message with these tags. */
    public boolean has(List<String> tags) {
        return tags.isEmpty() || tags.stream().anyMatch(options::contains);
    }

    /** The records of a table that it has. */
    public Filter filterOn(RecordType<?> table) {
        String path = TAGS_BY_TABLE.get(table.name());
        return path == null
                ? Filter.everything()
                : options.stream().map(tag -> Filter.equal(path, tag)).reduce(Filter.equal(path, null), Filter::or);
    }
}
