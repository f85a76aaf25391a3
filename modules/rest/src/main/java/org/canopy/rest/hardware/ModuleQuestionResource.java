package org.canopy.rest.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.PinDrift;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.hardware.DriftManager;
import org.canopy.managers.hardware.TrafficManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.ListRequest;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

/** What can be asked about a software module. */
@Path("software-modules/" + Api.ID + "/{question: signals|messages|drift}")
@ApplicationScoped
public class ModuleQuestionResource {
    private static final RecordType<Traffic> TRAFFIC = RecordType.of(Traffic.class);
    public static final List<Option> TRAFFIC_OPTIONS = TRAFFIC.fields().stream()
            .map(field -> Option.choice(
                    field.name(),
                    field.title().toString(),
                    field.choices().stream().map(Notation::code).toArray(String[]::new)))
            .toList();

    @Inject
    TrafficManager traffic;

    @Inject
    DriftManager drift;

    @Inject
    Managers managers;

    @Inject
    Call call;

    @GET
    public Response answer(@PathParam("id") long moduleId, @PathParam("question") String question) {
        WorkContext context = call.context();
        Page<?> page = switch (question) {
            case "signals" -> page(SignalDto.class, traffic.signalsOf(context, moduleId, asked()));
            case "messages" -> page(MessageDto.class, traffic.messagesOf(context, moduleId, asked()));
            default ->
                drift.page(
                        context, moduleId, new ListRequest(RecordType.of(PinDrift.class), call.parameters()).query());
        };
        return call.answer(200, page).build();
    }

    private <D extends Dto> Page<D> page(Class<D> table, Filter filter) {
        return new ListRequest(RecordType.of(table), call.parameters().without(TRAFFIC_OPTIONS))
                .answer(managers.of(table), call.context(), filter);
    }

    private Traffic asked() {
        Parameters given = call.parameters().only(TRAFFIC_OPTIONS);
        given.allowOnly(TRAFFIC_OPTIONS);
        Values values = TRAFFIC.initialValues();
        for (Option option : TRAFFIC_OPTIONS) {
            String code = given.get(option);
            values = code == null
                    ? values
                    : values.with(option.name(), TRAFFIC.field(option.name()).parse(code));
        }
        return TRAFFIC.build(values);
    }
}
