package org.canopy.dto.query;

import java.io.Serializable;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;

/** The records of a table that use something through one of their fields. */
public record Usage(RecordType<? extends Dto> table, Field field, Filter filter, long count) implements Serializable {}
