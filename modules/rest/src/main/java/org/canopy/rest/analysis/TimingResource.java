package org.canopy.rest.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.can.timing.Verdict;
import org.canopy.dto.analysis.BitRateChoice;
import org.canopy.dto.analysis.BusTiming;
import org.canopy.dto.analysis.MessageTiming;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.jspecify.annotations.Nullable;

@Path("buses/" + Api.ID + "/timing")
@ApplicationScoped
public class TimingResource {
    public static final List<Option> OPTIONS = List.of(
            Option.number("bitRate", "In bit/s. By default that of the bus's type or file, else 500000."),
            Option.number("dataBitRate", "That of CAN FD's data phase."),
            Option.VARIANT);

    /** The figures are worked out and not entered, so they are plain JSON numbers. */
    public record TimingResult(
            int bitRate,
            int dataBitRate,
            double load,
            boolean overloaded,
            List<BusTiming.NodeLoad> nodes,
            List<TimedMessage> messages,
            List<Phrase> assumptions) {}

    /** A message that is not analysed neither meets its deadline nor misses it. */
    public record TimedMessage(
            String name,
            long messageId,
            int canId,
            boolean extended,
            double transmissionMs,
            @Nullable Double responseMs,
            @Nullable Double deadlineMs,
            @Nullable Boolean meetsDeadline,
            Verdict verdict) {}

    @Inject
    TimingManager timings;

    @Inject
    Call call;

    @GET
    public Response timing(@PathParam("id") long busId) {
        call.parameters().allowOnly(OPTIONS);
        BusTiming timing = timings.of(
                call.context(),
                busId,
                call.parameters().number(Option.VARIANT),
                call.parameters().valuesOf(RecordType.of(BitRateChoice.class)));
        return call.answer(
                        200,
                        new TimingResult(
                                timing.bitRate(),
                                timing.dataBitRate(),
                                timing.load(),
                                timing.overloaded(),
                                timing.nodes(),
                                timing.messages().stream()
                                        .map(TimingResource::of)
                                        .toList(),
                                timing.assumptions()))
                .build();
    }

    private static TimedMessage of(MessageTiming line) {
        return new TimedMessage(
                line.name(),
                line.messageId(),
                line.canId(),
                line.extended(),
                line.transmissionMs().doubleValue(),
                number(line.responseMs()),
                number(line.deadlineMs()),
                line.verdict().isAnalysed() ? line.verdict() == Verdict.MET : null,
                line.verdict());
    }

    private static @Nullable Double number(@Nullable BigDecimal exact) {
        return exact == null ? null : Math.min(exact.doubleValue(), Double.MAX_VALUE);
    }
}
