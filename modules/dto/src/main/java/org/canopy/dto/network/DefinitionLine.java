package org.canopy.dto.network;

import java.io.Serializable;
import org.canopy.can.network.AttributeOwner;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/**
 * An attribute's definition in a list.
 *
 * @param values what it allows
 * @param uses how many records have a value of their own
 */
@Table("attribute-definitions")
public record DefinitionLine(
        @Searched String name,
        AttributeOwner owner,
        String type,
        @Searched String values,
        String defaultValue,
        int uses)
        implements Serializable {}
