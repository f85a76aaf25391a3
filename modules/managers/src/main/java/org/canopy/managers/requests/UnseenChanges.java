package org.canopy.managers.requests;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Meaning;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Texts;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.merge.BusContent;

/** What a comparison by meaning leaves out, and a reviewer still approves: texts in other languages, and how the bus is set up. */
record UnseenChanges(Snapshot before, Snapshot after, LanguageChoice compared, Locale locale) {

    private static final Set<String> OF_THE_BUS = Set.of("busTypeId", "encoding", "encodingOpen");

    Stream<DifferenceDto> all(Tables tables) {
        Captions captions = new Captions(
                new ChangeSet(tables, new Snapshot(Stream.concat(before.records(), after.records()))), compared);
        return after.records()
                .filter(BusContent::includes)
                .flatMap(record -> before.find(RecordType.of(record.getClass()), record.id()).stream()
                        .flatMap(old -> RecordType.of(record.getClass()).fields().stream()
                                .flatMap(field -> of(captions, field, old, record))));
    }

    private Stream<DifferenceDto> of(Captions captions, Field field, Dto old, Dto record) {
        boolean ofBus = record instanceof BusDto && OF_THE_BUS.contains(field.name());
        if (!ofBus && field.kind() != Kind.TEXTS) {
            return Stream.empty();
        }
        Object was = field.valueIn(old);
        Object is = field.valueIn(record);
        if (was instanceof Texts earlier && is instanceof Texts later) {
            was = unseen(earlier, later);
            is = unseen(later, earlier);
        }
        if (Objects.equals(was, is)) {
            return Stream.empty();
        }
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        String name = captions.fullName(record);
        String from = captions.text(field, was);
        String to = captions.text(field, is);
        Phrase message = Phrase.of(
                "compare.changed", type.singular(), name, field.title(), Difference.said(from), Difference.said(to));
        return Stream.of(DifferenceDto.of(Meaning.CHANGED, record, name, field.name(), from, to, message.in(locale)));
    }

    /** The texts that differ from the others, unless the comparison has shown them. */
    private Texts unseen(Texts own, Texts other) {
        Map<String, String> texts = new HashMap<>(own.byLanguage());
        texts.entrySet().removeAll(other.byLanguage().entrySet());
        if (!own.in(compared).equals(other.in(compared))) {
            own.languageShown(compared).ifPresent(texts::remove);
        }
        return new Texts(texts);
    }
}
