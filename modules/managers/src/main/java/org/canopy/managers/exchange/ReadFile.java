package org.canopy.managers.exchange;

import static java.util.stream.Collectors.toMap;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.jspecify.annotations.Nullable;

/**
 * A file that is ready to go onto a bus.
 *
 * @param ascii whether it says nothing of an encoding
 * @param languages the preferred one is that in which its comments are expected
 * @param adding null for a file that replaces what is there
 */
record ReadFile(
        String name,
        NetworkFile content,
        boolean ascii,
        LanguageChoice languages,
        ImportOptions.@Nullable SameId adding) {
    static final Phrase REFUSED = Phrase.of("import.refused");

    boolean addOnly() {
        return adding != null;
    }

    /** What a network is to become. */
    Network appliedTo(Network network) {
        return appliedTo(network, warning -> {});
    }

    /** Warns of each message that is added under the id of another. */
    Network appliedTo(Network network, Consumer<Problem> warned) {
        Network combined = applied(network);
        if (adding == null) {
            return combined;
        }
        Map<CanId, Message> present = network.messages().stream().collect(toMap(Message::id, message -> message));
        Map<CanId, Message> met = new HashMap<>();
        for (Message message : combined.messages()) {
            Message own = present.get(message.id());
            if (own != null && !own.name().equals(message.name())) {
                met.put(own.id(), own);
                warned.accept(Problem.atLine(
                        0,
                        Phrase.of(
                                "import.sameId." + Notation.code(adding),
                                own.id().toString(),
                                own.name(),
                                message.name())));
            }
        }
        if (met.isEmpty() || adding == ImportOptions.SameId.COMBINE) {
            return combined;
        }
        if (adding == ImportOptions.SameId.TAKE) {
            applied(network.withMessages(network.messages().stream()
                            .filter(message -> !met.containsKey(message.id()))
                            .toList()))
                    .messages()
                    .forEach(message -> met.replace(message.id(), message));
        }
        return combined.withMessages(combined.messages().stream()
                .map(message -> met.getOrDefault(message.id(), message))
                .toList());
    }

    /** That of a DBC file; empty for others. */
    String encoding() {
        return content instanceof DbcFile dbc ? dbc.style().charset().name() : "";
    }

    /** How it was saved, in the fields of the bus. Only a DBC file says, and one in ASCII fits most encodings. */
    Values styleOn(BusDto bus) {
        if (!(content instanceof DbcFile dbc)) {
            return Values.NONE;
        }
        Values style = Values.of("encoding", encoding())
                .with("encodingOpen", ascii)
                .with("byteOrderMark", dbc.style().byteOrderMark())
                .with("crlf", dbc.style().crlf());
        return ascii && !Encodings.needsMark(Charset.forName(bus.encoding()))
                ? style.with("encoding", bus.encoding()).with("encodingOpen", bus.encodingOpen())
                : style;
    }

    private Network applied(Network network) {
        return FileFaults.refusedAs(REFUSED, () -> content.appliedTo(network, addOnly()));
    }
}
