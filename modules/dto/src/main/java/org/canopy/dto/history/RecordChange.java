package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;

/**
 * What an import does to one record.
 *
 * @param changes only for an update; references are given by name, because new records have no id yet
 */
public record RecordChange(Action action, Class<? extends Dto> table, String name, List<Change> changes)
        implements Serializable {}
