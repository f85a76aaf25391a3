package org.canopy.dto.query;

import java.io.Serializable;
import java.util.Map;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/**
 * The records of one table that depend on some that are to be deleted.
 *
 * @param blocking whether they prevent the deletion; else they go with it
 * @param examples the labels of the first few, by id
 */
public record Dependents(RecordType<? extends Dto> table, boolean blocking, long count, Map<Long, String> examples)
        implements Serializable {}
