package org.canopy.web.layout;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.frame.Payload;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dto.analysis.DecodedFrame;
import org.canopy.dto.analysis.FrameDto;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.jspecify.annotations.Nullable;

/** Turns a typed frame into values, and typed values into a frame. */
@Named
@ViewScoped
public class DecodePage implements Serializable {
    private static final RecordType<FrameDto> FRAME = RecordType.of(FrameDto.class);

    private FieldSet fields;
    private Map<Long, String> choices = Map.of();
    private String message = "";
    private @Nullable DecodedFrame frame;
    private @Nullable GridView grid;
    private List<ValueLine> lines = List.of();
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    FrameManager frames;

    @Inject
    MessageManager messages;

    @Inject
    Forms forms;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        choices = messages.choices(work.context().at(work.requireBus().place()), Filter.everything(), Query.MAX_LIMIT);
        Address address = work.address();
        fill(Values.of("canId", address.number("id").map(Long::intValue).orElse(null))
                .with("extended", address.text("extended").equals("true"))
                .with("data", address.text("data")));
        message = address.text("message");
        if (!message.isEmpty()) {
            choose();
        } else if (address.number("id").isPresent()) {
            decode();
        }
    }

    /** Starts from the start values of its signals. */
    public void choose() {
        Notation.wholeNumber(message)
                .flatMap(id -> messages.find(work.context(), id))
                .ifPresent(chosen -> show(frames.startOf(work.context(), chosen.id())));
    }

    public void decode() {
        refusal = List.of();
        frame = null;
        typedFrame().ifPresent(this::show);
    }

    /** Writes the values that were typed over into the bytes as they are typed now. */
    public void encode() {
        refusal = List.of();
        typedFrame().ifPresent(this::encodeOver);
    }

    public FieldSet fields() {
        return fields;
    }

    public List<Map.Entry<Long, String>> choices() {
        return List.copyOf(choices.entrySet());
    }

    public @Nullable DecodedFrame frame() {
        return frame;
    }

    public @Nullable GridView grid() {
        return grid;
    }

    public List<ValueLine> lines() {
        return lines;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public String hex(long number) {
        return CanId.hex(number);
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(@Nullable String message) {
        this.message = requireNonNullElse(message, "");
    }

    private Optional<DecodedFrame> typedFrame() {
        return fields.submit(
                values -> frames.decode(work.context(), work.requireBus().id(), values));
    }

    private void encodeOver(DecodedFrame typed) {
        try {
            show(frames.encode(
                    work.context(),
                    work.requireBus().id(),
                    valuesOf(typed)
                            .with(
                                    "signals",
                                    lines.stream()
                                            .flatMap(line ->
                                                    line.change(work.context().locale()).stream())
                                            .toList())));
        } catch (RefusalException e) {
            refusal = Stream.concat(
                            Stream.of(e.summary()), e.problems().stream().map(Problem::message))
                    .toList();
        }
    }

    private void show(DecodedFrame decoded) {
        MessageParts parts = frames.partsOf(work.context(), decoded.messageId());
        Message layout = parts.toMessage();
        byte[] data = Payload.parse(decoded.data()).orElseThrow();
        Wording wording = new Wording(work.context().languages(), new Labels(Map.of()));
        Map<Long, DecodedFrame.DecodedSignal> values =
                decoded.signals().stream().collect(toMap(DecodedFrame.DecodedSignal::signalId, Function.identity()));
        Map<Long, ValueLine> byId = new LinkedHashMap<>();
        for (int index = 0; index < parts.signals().size(); index++) {
            SignalDto signal = parts.signals().get(index);
            DecodedFrame.DecodedSignal value = values.get(signal.id());
            if (value != null) {
                byId.put(signal.id(), new ValueLine(signal, value, GridView.colourOf(index), wording));
            }
        }
        frame = decoded;
        message = Long.toString(decoded.messageId());
        refusal = List.of();
        lines = List.copyOf(byId.values());
        grid = GridView.of(
                BitGrid.of(layout, data),
                parts.signals(),
                data,
                signal -> Optional.ofNullable(byId.get(signal.id()))
                        .map(ValueLine::caption)
                        .orElseGet(() -> new GridView.Caption(signal.name(), signal.name())));
        fill(valuesOf(decoded).with("data", Payload.text(data)));
        presenters.remember(address -> address.with("message", null)
                .with("id", CanId.hex(decoded.canId()))
                .with("extended", decoded.extended() ? true : null)
                .with("data", data.length > BitGrid.MOST_BYTES ? null : decoded.data()));
    }

    private void fill(Values values) {
        fields = forms.fieldSet(FRAME, FRAME.fields(), values);
    }

    private static Values valuesOf(DecodedFrame frame) {
        return Values.of("canId", frame.canId())
                .with("extended", frame.extended())
                .with("data", frame.data());
    }
}
