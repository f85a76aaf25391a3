package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.sheet.Sheet;

/** A maker's way to write ids and positions may not hold every one. Reading the sheet again shows which it does not. */
final class ReadBack {

    private static final int NAMED = 10;

    private ReadBack() {}

    static Optional<Phrase> noticeFor(Network network, Sheet written, MatrixProfile layout) {
        Set<List<Object>> read;
        try {
            read = new MatrixFile(
                            new MatrixSheet(written),
                            new MatrixChoices(List.of(), layout, null, null),
                            List.of(),
                            List.of())
                    .appliedTo(Network.EMPTY, false).messages().stream()
                            .flatMap(message -> message.signals().stream().map(signal -> placeOf(message, signal)))
                            .collect(toSet());
        } catch (FormatException e) {
            return Optional.of(Phrase.of(
                    "matrix.not-readable",
                    e.causes().get(0).line(),
                    e.causes().get(0).message()));
        }
        List<String> names = network.messages().stream()
                .flatMap(message -> message.signals().stream()
                        .filter(signal -> !read.contains(placeOf(message, signal)))
                        .map(signal -> message.name() + "." + signal.name()))
                .toList();
        return Optional.of(names.stream().limit(NAMED).collect(joining(", ", "", names.size() > NAMED ? ", …" : "")))
                .filter(list -> !list.isEmpty())
                .map(list -> Phrase.of("matrix.not-exact", list));
    }

    private static List<Object> placeOf(Message message, Signal signal) {
        return List.of(message.id(), signal.bits(), signal.valueType());
    }
}
