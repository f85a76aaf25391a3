package org.canopy.dto.history;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.canopy.can.Edition;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.NetworkView;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.InMemory;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.jspecify.annotations.Nullable;

/** All records of a bus at one time, with its site, the catalog rows that they use, and the languages. */
public final class Snapshot implements Records {

    private final Map<RecordType<? extends Dto>, SortedMap<Long, Dto>> tables =
            new TreeMap<>(Comparator.comparing(RecordType::name));

    private final Edition edition;
    private volatile @Nullable Map<Long, List<SignalDto>> signalsByMessage;

    public Snapshot(Stream<? extends Dto> records) {
        this(records, Edition.CURRENT);
    }

    public Snapshot(Stream<? extends Dto> records, Edition edition) {
        this.edition = edition;
        records.forEach(record -> tables.computeIfAbsent(RecordType.of(record.getClass()), first -> new TreeMap<>())
                .put(record.id(), record));
    }

    /** That in which its files are written. */
    public Edition edition() {
        return edition;
    }

    public BusDto bus() {
        return all(RecordType.of(BusDto.class)).get(0);
    }

    /** Those that it has records of, by their names. */
    public List<RecordType<? extends Dto>> tables() {
        return List.copyOf(tables.keySet());
    }

    public Stream<Dto> records() {
        return tables.values().stream().flatMap(table -> table.values().stream());
    }

    public <D extends Dto> List<D> all(RecordType<D> type) {
        return tables.getOrDefault(type, Collections.emptySortedMap()).values().stream()
                .map(type.javaType()::cast)
                .toList();
    }

    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return all(type).stream()
                .filter(new InMemory(this, languages(null)).test(type, filter))
                .toList();
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        return Optional.ofNullable(tables.get(type)).map(table -> table.get(id)).map(type.javaType()::cast);
    }

    /** For an id that a user has given. */
    public <D extends Dto> D require(Class<D> table, long id) {
        RecordType<D> type = RecordType.of(table);
        return find(type, id)
                .orElseThrow(() -> new NotFoundException(Phrase.of("refusal.notFound", type.singular(), id)));
    }

    /** Falls back to what was the default language then, which null stands for too. */
    public LanguageChoice languages(@Nullable String preferred) {
        String usual = all(RecordType.of(LanguageDto.class)).stream()
                .filter(LanguageDto::companyDefault)
                .map(LanguageDto::tag)
                .findFirst()
                .orElse("en");
        return new LanguageChoice(requireNonNullElse(preferred, usual), usual);
    }

    public Network network(LanguageChoice languages) {
        NetworkView view =
                new NetworkView(languages, id -> get(NodeDto.class, id).name());
        return view.network(
                bus(),
                inOrder(NodeDto.class, NodeDto::position),
                messages().stream()
                        .map(parts -> view.message(parts.message(), parts.signals()))
                        .toList());
    }

    public StoredNetwork storedNetwork(LanguageChoice languages) {
        List<MessageParts> messages = messages();
        return new StoredNetwork(
                network(languages),
                all(RecordType.of(NodeDto.class)).stream().collect(toMap(NodeDto::name, NodeDto::id)),
                messages.stream()
                        .collect(toMap(
                                parts -> parts.message().identifier(),
                                parts -> parts.message().id())),
                messages.stream()
                        .collect(toMap(
                                parts -> parts.message().identifier(),
                                parts -> parts.signals().stream()
                                        .map(SignalDto::id)
                                        .toList())));
    }

    /** A message's signals, in the order of their file. */
    public List<SignalDto> partsOf(long messageId) {
        if (signalsByMessage == null) {
            signalsByMessage =
                    inOrder(SignalDto.class, SignalDto::position).stream().collect(groupingBy(SignalDto::messageId));
        }
        return signalsByMessage.getOrDefault(messageId, List.of());
    }

    /** In the order of their file. */
    public List<MessageParts> messages() {
        return inOrder(MessageDto.class, MessageDto::position).stream()
                .map(message -> new MessageParts(message, partsOf(message.id())))
                .toList();
    }

    /** With the names that its records had then. */
    public Wording wording(LanguageChoice languages) {
        return new Wording(
                languages,
                new Labels(tables().stream().collect(toMap(RecordType::name, type -> captionsOf(type, languages)))),
                bus().definitions());
    }

    private <D extends Dto> Map<Long, String> captionsOf(RecordType<D> type, LanguageChoice languages) {
        return all(type).stream().collect(toMap(Dto::id, record -> type.captionOf(record, languages)));
    }

    private <D extends Dto> List<D> inOrder(Class<D> table, ToLongFunction<D> position) {
        return all(RecordType.of(table)).stream()
                .sorted(Comparator.comparingLong(position))
                .toList();
    }
}
