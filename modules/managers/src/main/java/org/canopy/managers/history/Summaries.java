package org.canopy.managers.history;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.Past;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Counts;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;

/** Puts revisions into a few words each: {@code Imported body.dbc into Body: 3 messages, 41 signals}. */
final class Summaries {

    private final Controllers controllers;
    private final Map<Long, Map<RecordType<?>, Long>> deleted = new HashMap<>();
    private final Map<Long, Map<RecordType<?>, Long>> written = new HashMap<>();

    /** Only what is on a visible bus is counted. */
    Summaries(Controllers controllers, List<Long> revisions, UnaryOperator<Set<Long>> visibleBuses) {
        this.controllers = controllers;
        Map<RecordType<?>, List<Past.Count>> byTable = new LinkedHashMap<>();
        if (!revisions.isEmpty()) {
            controllers
                    .tables()
                    .busContent()
                    .forEach(table ->
                            byTable.put(table, controllers.of(table).past().countsIn(revisions)));
        }
        Set<Long> visible = visibleBuses.apply(byTable.values().stream()
                .flatMap(List::stream)
                .map(Past.Count::busId)
                .collect(toSet()));
        byTable.forEach((table, all) -> all.stream()
                .filter(count -> visible.contains(count.busId()))
                .forEach(count -> (count.deleted() ? deleted : written)
                        .computeIfAbsent(count.revision(), first -> new LinkedHashMap<>())
                        .merge(table, count.records(), Long::sum)));
    }

    Phrase of(Revisions.Logged logged) {
        RevisionDto line = logged.line();
        RecordType<?> table = controllers.named(line.subject().table()).type();
        Map<RecordType<?>, Long> gone = deleted.getOrDefault(line.id(), Map.of());
        Map<RecordType<?>, Long> others = written.getOrDefault(line.id(), Map.of());
        Map<RecordType<?>, Long> touched = new LinkedHashMap<>(gone);
        others.forEach((type, count) -> touched.merge(type, count, Long::sum));

        Phrase action = Phrase.of(
                "log." + Notation.code(line.kind())
                        + (logged.source().isEmpty() || line.kind() != Deed.RESTORED ? "" : "To"),
                table.singular(),
                line.kind() == Deed.IMPORTED && table.javaType() != BusDto.class
                        ? table.title()
                        : line.subject().label(),
                line.file().isEmpty() ? Phrase.of("log.aFile") : line.file(),
                logged.source());
        boolean one = touched.isEmpty() || touched.equals(Map.of(table, 1L));
        if (one && line.kind() != Deed.REVERTED) {
            return logged.subjects() == 1 || line.kind().compareTo(Deed.DELETED) > 0
                    ? action
                    : Phrase.of("log.andMore", action, logged.subjects() - 1);
        }
        if (gone.isEmpty() || line.kind() == Deed.DELETED) {
            return touched.isEmpty() ? action : Phrase.of("log.counted", action, Counts.of(touched));
        }
        return others.isEmpty()
                ? Phrase.of("log.countedDeleted", action, Counts.of(gone))
                : Phrase.of("log.countedBoth", action, Counts.of(gone), Counts.of(others));
    }
}
