package org.canopy.managers.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Names;
import org.canopy.dto.access.Place;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.FormatException;
import org.canopy.formats.csv.Cell;
import org.canopy.managers.sheets.RecordNames.Naming;
import org.canopy.managers.writing.Write;

/** Resolves references by their natural key. It reads the names of a table once for each bus. */
public final class NameLookup implements Resolver {
    private static final Pattern WITH_ID = Pattern.compile("(.*) \\((0x\\p{XDigit}+x?)\\)");

    private record Index(Map<String, List<Naming>> exact, Map<String, List<Naming>> loose) {
        List<Naming> find(String text) {
            return exact.getOrDefault(text, loose.getOrDefault(folded(text), List.of()));
        }
    }

    private final RecordNames names;
    private final Map<List<Object>, Index> indexes = new HashMap<>();

    public NameLookup(Write write) {
        names = RecordNames.in(write);
    }

    @Override
    public List<Long> idsIn(Field reference, Cell cell, Place place, List<Long> stored) {
        Index index = indexOf(reference.target(), place);
        Stream<String> entries = reference.kind() == Kind.REFERENCE
                ? Stream.of(cell.text())
                : cell.text()
                        .lines()
                        .flatMap(line -> index.find(line).isEmpty() ? Stream.of(line.split("[,;]")) : Stream.of(line))
                        .filter(entry -> !entry.isBlank());
        List<Long> ids = new ArrayList<>();
        entries.forEach(entry -> ids.add(one(
                        reference,
                        new Cell(cell.line(), cell.column(), entry),
                        index,
                        stored.stream().filter(id -> !ids.contains(id)).toList())
                .id()));
        return ids;
    }

    /** The bus that a cell names, within a site if that is known. */
    Place busIn(Field reference, Cell cell, Place site) {
        Naming bus = one(reference, cell, indexOf(reference.target(), site), List.of());
        return new Place((Long) bus.key().get("siteId"), bus.id());
    }

    private static Naming one(Field reference, Cell cell, Index index, List<Long> stored) {
        List<Naming> found = index.find(cell.text());
        if (found.isEmpty() && reference.target().has("canId")) {
            found = byCanId(cell, index);
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        String key = found.isEmpty() ? "sheet.noSuchRecord" : "sheet.whichRecord";
        String choices = found.stream().limit(5).map(Naming::name).collect(joining(", "));
        return found.stream()
                .filter(naming -> stored.contains(naming.id()))
                .findFirst()
                .orElseThrow(() -> new Cell(cell.line(), cell.column(), Cell.trim(cell.text()))
                        .refusal(key, reference.target().singular(), choices));
    }

    /** The id is a message's key, so it counts even if the name before it has gone. */
    private static List<Naming> byCanId(Cell cell, Index index) {
        Matcher both = WITH_ID.matcher(Cell.trim(cell.text()));
        try {
            if (both.matches()) {
                return index.find(both.group(1)).isEmpty() ? index.find(both.group(2)) : List.of();
            }
            CanId id = cell.canId();
            List<Naming> found = index.find(id.toString());
            return found.isEmpty() ? index.find(new CanId(id.value(), true).toString()) : found;
        } catch (FormatException noId) {
            return List.of();
        }
    }

    private Index indexOf(RecordType<? extends Dto> table, Place place) {
        Filter scope = Filter.like(place.asValues()
                .only(name -> table.has(name) && place.asValues().get(name) != null));
        return indexes.computeIfAbsent(List.of(table, scope), first -> {
            Index index = new Index(new HashMap<>(), new HashMap<>());
            for (Naming naming : names.of(table, scope)) {
                index.exact()
                        .computeIfAbsent(naming.name(), name -> new ArrayList<>(1))
                        .add(naming);
                Stream.concat(Stream.of(naming.name()), naming.others().stream())
                        .map(NameLookup::folded)
                        .distinct()
                        .forEach(name -> index.loose()
                                .computeIfAbsent(name, other -> new ArrayList<>(1))
                                .add(naming));
            }
            return index;
        });
    }

    private static String folded(String name) {
        return Names.composed(Cell.trim(name)).toLowerCase(Locale.ROOT);
    }
}
