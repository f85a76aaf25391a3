package org.canopy.rest.generic;

import java.util.List;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;

/** Reads the body of a route that takes no parameters. */
public final class Bodies {

    private Bodies() {}

    /** As the fields of a record, or of a request that is declared like one. */
    public static Values of(Call call, Class<?> kind) {
        call.parameters().allowOnly(List.of());
        return new RecordInput<>(RecordType.of(kind), call.json()).ofNewRecord();
    }
}
