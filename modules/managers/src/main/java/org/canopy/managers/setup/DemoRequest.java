package org.canopy.managers.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.ByteOrder;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.Readers;
import org.canopy.managers.discussion.CommentManager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.notices.WatchManager;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.managers.requests.ReviewManager;

/** The demo's open change request, which waits for the bus's administrator. */
@ApplicationScoped
class DemoRequest {

    @Inject
    Managers managers;

    @Inject
    Readers readers;

    @Inject
    ChangeRequestManager requests;

    @Inject
    ReviewManager reviews;

    @Inject
    CommentManager comments;

    @Inject
    WatchManager watches;

    public void addTo(WorkContext canopy, long pump) {
        WorkContext engineer = as("engineer", canopy);
        WorkContext reader = as("reader", canopy);
        watches.watch(reader, Values.of("busId", pump));
        ChangeRequestDto request = requests.start(
                engineer,
                Values.of("busId", pump)
                        .with("title", "Make room for the foam concentrate's temperature")
                        .with(
                                "description",
                                "The new foam unit measures the concentrate. Its maker wants the flushing flag behind that value."));
        DemoEntry draft = new DemoEntry(managers, engineer.at(request.draft()));
        draft.change(SignalDto.class, "FlushingNeeded", Values.of("startBit", 32));
        draft.add(
                SignalDto.class,
                Values.of(
                                "messageId",
                                draft.named(MessageDto.class, "FoamStatus").id())
                        .with("name", "ConcentrateTemperature")
                        .with("startBit", 31)
                        .with("length", 8)
                        .with("byteOrder", ByteOrder.MOTOROLA)
                        .with("offset", new BigDecimal("-40"))
                        .with("minimum", new BigDecimal("-40"))
                        .with("maximum", new BigDecimal("120"))
                        .with("unit", "°C")
                        .with(
                                "receiverIds",
                                List.of(draft.named(NodeDto.class, "RearPanel").id())),
                "Temperature of the foam concentrate",
                "Temperatur des Schaummittels");
        reviews.take(engineer, request.id(), RequestStep.SUBMIT, Values.NONE);
        comments.add(
                reader,
                Values.of("table", ChangeRequestDto.TYPE.name())
                        .with("recordId", request.id())
                        .with("about", "FoamStatus › FlushingNeeded")
                        .with(
                                "text",
                                "@engineer The rear panels in the field read this bit. Could the temperature go behind it instead?"));
    }

    private WorkContext as(String login, WorkContext canopy) {
        return new WorkContext(
                readers.among(Filter.equal("login", login)).get(0),
                canopy.languages(),
                Place.COMPANY,
                "",
                canopy.channel(),
                canopy.origin());
    }
}
