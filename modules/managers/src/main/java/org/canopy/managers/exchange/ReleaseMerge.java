package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.diff.Element;
import org.canopy.can.diff.NodeParts;
import org.canopy.can.diff.Side;
import org.canopy.can.diff.StoredMerge;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.formats.dbc.DbcWriter;
import org.jspecify.annotations.Nullable;

/**
 * Merges a file with a bus, against the release that the file was made from.
 *
 * @param part the node that the release was exported for; null for the whole bus
 */
record ReleaseMerge(
        String releaseName,
        Snapshot release,
        CommentLanguage language,
        @Nullable String part,
        Map<String, Side> choices) {
    /** What a record has beyond the network, and would lose with it. */
    private static final List<String> UNSEEN_FIELDS = List.of("description", "number", "deadlineMs", "signalTypeId");

    /** Works out from the file how the release was exported. */
    static ReleaseMerge of(ReadFile file, String name, Snapshot release, MergeOptions options, boolean languageNamed) {
        Network whole = release.network(file.languages());
        Network returned = file.appliedTo(whole);
        String part = options.whole()
                ? null
                : NodeParts.recognise(whole, returned, file.content() instanceof DbcFile)
                        .orElse(null);
        return new ReleaseMerge(
                name,
                release,
                CommentLanguage.of(returned, release, file.languages(), languageNamed),
                part,
                options.choices());
    }

    /** With a part as the base, the rest of the bus looks like our own addition, and so stays. */
    StoredMerge with(Snapshot bus, ReadFile file) {
        StoredNetwork whole = release.storedNetwork(language.choice());
        StoredNetwork base = part == null ? whole : whole.seenBy(part);
        Network theirs = DbcWriter.withoutAdditionsTo(base.network(), file.appliedTo(base.network()));
        return StoredMerge.of(
                base, bus.storedNetwork(language.choice()), theirs, (kind, id) -> unseenChange(bus, kind, id), choices);
    }

    /** Says which way was taken where the file could be read in two. */
    List<Phrase> notices(LanguageChoice expected) {
        List<Phrase> notices = new ArrayList<>();
        if (part != null) {
            notices.add(Phrase.of("merge.part", part));
        }
        String tag = language.choice().preferred();
        if (language.guessed() || !tag.equals(expected.preferred())) {
            String name = release.all(LanguageDto.class, Filter.equal("tag", tag)).stream()
                    .map(LanguageDto::name)
                    .findFirst()
                    .orElse(tag);
            notices.add(Phrase.of(language.guessed() ? "merge.languageGuessed" : "merge.language", name));
        }
        return notices;
    }

    private @Nullable Phrase unseenChange(Snapshot bus, Element.Kind kind, long id) {
        Stream<Phrase> found = switch (kind) {
            case NETWORK -> Stream.empty();
            case NODE -> unseenChanges(bus, RecordType.of(NodeDto.class), id);
            case SIGNAL -> unseenChanges(bus, RecordType.of(SignalDto.class), id);
            case MESSAGE ->
                Stream.concat(
                        unseenChanges(bus, RecordType.of(MessageDto.class), id),
                        bus.partsOf(id).stream()
                                .flatMap(signal -> unseenChanges(bus, RecordType.of(SignalDto.class), signal.id())));
        };
        return Stream.concat(found, sentByOthers(bus, kind, id)).findFirst().orElse(null);
    }

    private <D extends Dto> Stream<Phrase> unseenChanges(Snapshot bus, RecordType<D> type, long id) {
        return release.find(type, id).stream()
                .flatMap(then -> bus.find(type, id).stream()
                        .flatMap(now -> type.changes(then, now).stream()
                                .filter(change -> UNSEEN_FIELDS.contains(change.field()))
                                .map(change -> change.after() instanceof Texts
                                        ? Phrase.of("merge.translated", type.labelOf(now))
                                        : Phrase.of(
                                                "merge.changedBeyond",
                                                type.labelOf(now),
                                                type.field(change.field()).title()))));
    }

    /** A supplier who no longer needs what another node sends does not speak for that node. */
    private Stream<Phrase> sentByOthers(Snapshot bus, Element.Kind kind, long id) {
        Optional<Long> messageId = kind == Element.Kind.SIGNAL
                ? bus.find(RecordType.of(SignalDto.class), id).map(SignalDto::messageId)
                : Optional.of(id).filter(any -> kind == Element.Kind.MESSAGE);
        return messageId.flatMap(known -> bus.find(RecordType.of(MessageDto.class), known)).stream()
                .filter(message -> part != null
                        && message.senderIds().stream()
                                .flatMap(sender -> release.find(RecordType.of(NodeDto.class), sender).stream())
                                .noneMatch(sender -> sender.name().equals(part)))
                .map(message -> Phrase.of("merge.sentByOthers", message.name(), requireNonNull(part)));
    }
}
