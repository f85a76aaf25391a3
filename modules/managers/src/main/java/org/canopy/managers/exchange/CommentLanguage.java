package org.canopy.managers.exchange;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;

/**
 * The language of a file's comments, as the release that it was exported from tells it.
 *
 * @param guessed whether all comments that could have told were edited, so that their wording had to decide
 */
record CommentLanguage(LanguageChoice choice, boolean guessed) {
    private static final int GRAM = 3;

    /** A language that the user has named gives way only to comments that are unchanged. */
    static CommentLanguage of(Network file, Snapshot release, LanguageChoice expected, boolean named) {
        Set<String> comments = textsOf(file);
        Set<String> usual = textsOf(release.network(expected));
        Set<String> everyText = new HashSet<>(usual);
        Map<LanguageChoice, Set<String>> others = new LinkedHashMap<>();
        for (LanguageDto language : release.all(RecordType.of(LanguageDto.class))) {
            Set<String> texts = textsOf(release.network(expected.preferring(language.tag())));
            if (!texts.equals(usual)) {
                others.put(expected.preferring(language.tag()), texts);
                everyText.addAll(texts);
            }
        }
        ToLongFunction<Set<String>> unchanged =
                texts -> comments.stream().filter(texts::contains).count();
        Set<String> edited = gramsOf(comments.stream().filter(comment -> !everyText.contains(comment)));
        ToLongFunction<Set<String>> alike =
                texts -> gramsOf(texts.stream().filter(text -> !comments.contains(text))).stream()
                        .filter(edited::contains)
                        .count();
        LanguageChoice best = expected;
        Set<String> bestTexts = usual;
        boolean guessed = false;
        for (Map.Entry<LanguageChoice, Set<String>> other : others.entrySet()) {
            long lead = unchanged.applyAsLong(other.getValue()) - unchanged.applyAsLong(bestTexts);
            boolean open = lead == 0 && !named && !edited.isEmpty() && !comments.containsAll(other.getValue());
            if (lead > 0 || (open && alike.applyAsLong(other.getValue()) > alike.applyAsLong(bestTexts))) {
                best = other.getKey();
                bestTexts = other.getValue();
            }
            guessed = lead <= 0 && (guessed || open);
        }
        return new CommentLanguage(best, guessed);
    }

    private static Set<String> gramsOf(Stream<String> texts) {
        return texts.map(text -> " " + text.toLowerCase(Locale.ROOT) + " ")
                .flatMap(text -> IntStream.rangeClosed(0, text.length() - GRAM)
                        .mapToObj(start -> text.substring(start, start + GRAM)))
                .collect(toSet());
    }

    private static Set<String> textsOf(Network network) {
        return Stream.of(
                        Stream.of(network.description()),
                        network.nodes().stream().map(Node::description),
                        network.messages().stream().map(Message::description),
                        network.messages().stream()
                                .flatMap(message -> message.signals().stream())
                                .map(Signal::description))
                .flatMap(Function.identity())
                .filter(text -> !text.isEmpty())
                .collect(toSet());
    }
}
