package org.canopy.dto.exchange;

import java.io.Serializable;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/**
 * What became of the rows of one sheet or old table. Each that was read counts in exactly one of the other numbers.
 *
 * @param table Canopy's, as in addresses
 * @param merged rows that met a record which was there already
 * @param updated those of the merged ones that changed it
 */
@Table(value = "tallies", label = "source")
public record Tally(
        @Searched String source,
        @Searched String table,
        int read,
        int created,
        int merged,
        int updated,
        int rejected,
        int skipped)
        implements Serializable {}
