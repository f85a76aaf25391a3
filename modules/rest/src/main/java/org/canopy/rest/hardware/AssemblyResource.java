package org.canopy.rest.hardware;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;

/** Creates a software module with a new node and its own pins as one revision, as the wizard does. */
@Path("software-modules/assemble")
@ApplicationScoped
public class AssemblyResource {
    private static final Set<String> PARTS = Set.of("module", "node", "pins");

    @Inject
    SoftwareModuleManager modules;

    @Inject
    Call call;

    @POST
    public Response assemble() {
        call.parameters().allowOnly(List.of());
        ObjectNode body = call.json();
        body.fieldNames().forEachRemaining(name -> {
            if (!PARTS.contains(name)) {
                throw Rejection.malformed(name, "invalid.unknownField");
            }
        });
        if (!body.path("pins").isArray()) {
            throw Rejection.malformed("pins", "api.needs.array");
        }
        SoftwareModuleDto module = modules.assemble(
                call.context(),
                valuesOf(SoftwareModuleDto.class, "module", body.path("module")),
                body.hasNonNull("node") ? valuesOf(NodeDto.class, "node", body.path("node")) : null,
                body.path("pins")
                        .valueStream()
                        .map(pin -> valuesOf(SoftwarePinDto.class, "pins", pin))
                        .toList());
        return call.answer(201, module).build();
    }

    private static Values valuesOf(Class<? extends Dto> table, String place, JsonNode json) {
        if (json instanceof ObjectNode object) {
            return new RecordInput<>(RecordType.of(table), object).ofNewRecord();
        }
        throw Rejection.malformed(place, "api.needs.object");
    }
}
