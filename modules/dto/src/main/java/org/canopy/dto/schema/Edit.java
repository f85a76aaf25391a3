package org.canopy.dto.schema;

import java.io.Serializable;

/** New values for a record, which must still have the version that the user saw. */
public record Edit(long id, int version, Values values) implements Serializable {}
