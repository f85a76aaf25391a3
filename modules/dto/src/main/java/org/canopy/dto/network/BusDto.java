package org.canopy.dto.network;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Limits;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Added;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Bookkeeping;
import org.canopy.dto.schema.Derived;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * The encoding, byte order mark and line ends are those of the imported file, so that an export looks like it.
 *
 * @param encodingOpen whether Windows-1252 is preferred where the text fits. Choosing an encoding ends that, and so does a file
 *     with more than ASCII
 * @param requiredApprovals how many a change request needs while a review is required
 * @param draftOf if this is the draft of a change request, the bus that it would change
 */
@Table("buses")
@Unique({"siteId", "name"})
@Derived(BusFields.class)
public record BusDto(
        long id,
        int version,

        @Reference(value = SiteDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long siteId,

        @Searched @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
        @Reference(BusTypeDto.class) @Nullable Long busTypeId,
        @Searched Texts description,
        boolean reasonRequired,
        @Added boolean reviewRequired,
        @Added @Initial("1") @Min(1) @Max(10) int requiredApprovals,
        @Bookkeeping @Access(READ_ONLY) @Nullable Long draftOf,
        @Initial("UTF-8") @Size(max = 64) String encoding,
        @Added @Initial("true") boolean encodingOpen,
        @Bookkeeping @Access(READ_ONLY) boolean byteOrderMark,
        @Bookkeeping @Access(READ_ONLY) boolean crlf,
        @Access(READ_ONLY) Definitions definitions)
        implements Attributed {

    /** How a bus is run, as opposed to what it holds. Neither a restore nor a change request changes these. */
    public static final Set<String> SETTINGS =
            Set.of("name", "reasonRequired", "reviewRequired", "requiredApprovals", "draftOf");

    /** The settings of a copy. */
    public static final Values UNPROTECTED = Values.of("reasonRequired", false)
            .with("reviewRequired", false)
            .with("requiredApprovals", 1)
            .with("draftOf", null);

    public Place place() {
        return new Place(siteId, id, draftOf);
    }

    /** With the other one's settings. */
    public BusDto runLike(BusDto other) {
        RecordType<BusDto> type = RecordType.of(BusDto.class);
        return type.with(this, type.valuesOf(other).only(SETTINGS::contains));
    }

    /** How many approvals a change request needs. */
    public int approvalsNeeded() {
        return reviewRequired ? requiredApprovals : 1;
    }

    @Override
    public long busId() {
        return id;
    }

    @Override
    public List<Attribute> attributes() {
        return definitions.attributes();
    }

    /** Its type goes before what an imported file states. */
    public boolean speaksJ1939(Optional<BusTypeDto> type) {
        return type.map(known -> known.protocol() == Protocol.J1939).orElseGet(() -> J1939.isStatedBy(definitions));
    }

    public boolean speaksJ1939(Records records) {
        return speaksJ1939(
                Optional.ofNullable(busTypeId).flatMap(id -> records.find(RecordType.of(BusTypeDto.class), id)));
    }
}
