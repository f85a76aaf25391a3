package org.canopy.rest.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.security.SecurityLogManager;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;

@Path("security-events")
@ApplicationScoped
public class SecurityLogResource {

    @Inject
    SecurityLogManager log;

    @Inject
    Call call;

    @GET
    public Response list() {
        ListRequest asked = new ListRequest(RecordType.of(SecurityEventDto.class), call.parameters());
        return call.answer(200, asked.answer(query -> log.page(call.context(), query)))
                .build();
    }
}
