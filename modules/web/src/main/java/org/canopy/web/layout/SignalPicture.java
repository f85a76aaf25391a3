package org.canopy.web.layout;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonObjectBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Message;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.schema.Shown;
import org.canopy.managers.analysis.FrameManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.web.form.RecordForm;
import org.canopy.web.frame.Words;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Source;

/** Tells the scripts that draw a message's bits what they cannot see in a grid or a form. */
@Named
@RequestScoped
public class SignalPicture {
    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());
    private static final List<String> WORDS = List.of(
            "layout.byte",
            "layout.overlap",
            "layout.outside",
            "layout.factorZero",
            "layout.range",
            "layout.startTooLarge",
            "layout.raw",
            "layout.noMultiplexor",
            "layout.selectorTooLarge",
            "layout.cutShort",
            "layout.new",
            "layout.noRoom",
            "invalid.selectorLine");

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    MessageManager messages;

    @Inject
    FrameManager frames;

    /** Empty unless the list has the signals of one message. */
    public String of(DataPresenter list) {
        return list.source() instanceof Source.Stored stored && stored.fixed().get("messageId") instanceof Long id
                ? describe(messages.get(work.everywhere(), id))
                        .add(
                                "selected",
                                work.address()
                                        .number("signal")
                                        .map(String::valueOf)
                                        .orElse(""))
                        .build()
                        .toString()
                : "";
    }

    /** With the other signals of its message. Empty while that is unknown. */
    public String beside(RecordForm form) {
        if (!(form.start().get("messageId") instanceof Long id)) {
            return "";
        }
        MessageParts parts = frames.partsOf(work.everywhere(), id);
        JsonArrayBuilder others = JSON.createArrayBuilder();
        parts.signals().stream()
                .filter(signal -> !Objects.equals(signal.id(), form.start().get("id")))
                .forEach(signal -> others.add(JSON.createObjectBuilder()
                        .add("name", signal.name())
                        .add("start", signal.startBit())
                        .add("length", signal.length())
                        .add("motorola", signal.byteOrder() == ByteOrder.MOTOROLA)
                        .add(
                                "selectors",
                                signal.selectors().stream().map(ValueText::of).collect(joining("\n")))));
        return describe(parts.message()).add("others", others).build().toString();
    }

    /** Says which bit the start bit of a Motorola signal is. */
    public Phrase convention() {
        return Phrase.of(
                work.conditions().contains(Shown.When.COUNTING_FROM_LSB)
                        ? "layout.convention.lsb"
                        : "layout.convention.msb");
    }

    private JsonObjectBuilder describe(MessageDto message) {
        JsonObjectBuilder texts = JSON.createObjectBuilder();
        WORDS.forEach(key -> texts.add(key, words.of(key)));
        return JSON.createObjectBuilder()
                .add("name", message.name())
                .add("bytes", message.length())
                // The pseudo-message of unplaced signals is no frame.
                .add("frame", !message.name().equals(Message.UNPLACED_SIGNALS))
                .add("j1939", message.extended() && work.conditions().contains(Shown.When.ON_J1939))
                .add("words", texts);
    }
}
