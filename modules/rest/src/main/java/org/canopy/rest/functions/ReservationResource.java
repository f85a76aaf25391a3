package org.canopy.rest.functions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.Reservation;
import org.canopy.dto.query.Page;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.functions.FunctionCodeManager;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;

@Path("function-codes/reserve")
@ApplicationScoped
public class ReservationResource {
    @Inject
    FunctionCodeManager codes;

    @Inject
    Call call;

    @POST
    public Response reserve() {
        call.parameters().allowOnly(List.of());
        List<FunctionCodeDto> reserved = codes.reserve(
                call.context(), new RecordInput<>(RecordType.of(Reservation.class), call.json()).ofNewRecord());
        return call.answer(201, new Page<>(reserved.size(), reserved)).build();
    }
}
