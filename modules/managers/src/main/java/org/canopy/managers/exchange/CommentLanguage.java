package org.canopy.managers.exchange;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;

/** Tells from a file's comments in which language its release was exported. */
final class CommentLanguage {
    private CommentLanguage() {}

    /** The expected language, unless the file has none of the texts that tell it from another, and some of that one's. */
    static LanguageChoice of(Network file, Snapshot release, LanguageChoice expected) {
        Set<String> comments = textsOf(file);
        Set<String> usual = textsOf(release.network(expected));
        for (LanguageDto language : release.all(RecordType.of(LanguageDto.class))) {
            LanguageChoice other = expected.preferring(language.tag());
            Set<String> texts = textsOf(release.network(other));
            if (hasOnlyIn(comments, texts, usual) && !hasOnlyIn(comments, usual, texts)) {
                return other;
            }
        }
        return expected;
    }

    private static boolean hasOnlyIn(Set<String> comments, Set<String> one, Set<String> other) {
        return comments.stream().anyMatch(comment -> one.contains(comment) && !other.contains(comment));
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
                .collect(toSet());
    }
}
