package org.canopy.dto.schema;

import java.util.List;
import org.canopy.can.network.Attribute;

/** A record with the attributes of a DBC file, which its bus defines. */
public interface Attributed extends Dto {
    long busId();

    List<Attribute> attributes();
}
