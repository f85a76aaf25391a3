package org.canopy.dto.merge;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.ValueTable;

/** The {@link Entries} of a bus's definitions: each attribute, value table and variable by its name. */
final class DefinitionEntries {

    private final Map<Object, Object> parts = new LinkedHashMap<>();
    private final Map<Object, Integer> occurrences = new HashMap<>();

    private DefinitionEntries() {}

    static Map<Object, Object> of(Definitions all) {
        DefinitionEntries entries = new DefinitionEntries();
        Definitions none = Definitions.NONE;
        entries.parts.put("version", none.withVersion(all.version()));
        entries.parts.put("bitTiming", none.withBitTiming(all.bitTiming()));
        entries.add("symbol", all.newSymbols(), Function.identity(), none::withNewSymbols);
        entries.add(
                "definition", all.attributeDefinitions(), AttributeDefinition::name, none::withAttributeDefinitions);
        entries.add("attribute", all.attributes(), Entries::keyOf, none::withAttributes);
        entries.add("table", all.valueTables(), ValueTable::name, none::withValueTables);
        entries.add("variable", all.environmentVariables(), EnvironmentVariable::name, none::withEnvironmentVariables);
        entries.add("statement", all.keptStatements(), Function.identity(), none::withKeptStatements);
        return entries.parts;
    }

    static Definitions joined(List<Definitions> parts) {
        return new Definitions(
                parts.stream().map(Definitions::version).collect(joining()),
                parts.stream().map(Definitions::bitTiming).collect(joining()),
                all(parts, Definitions::newSymbols),
                all(parts, Definitions::attributeDefinitions),
                all(parts, Definitions::attributes),
                all(parts, Definitions::valueTables),
                all(parts, Definitions::environmentVariables),
                all(parts, Definitions::keptStatements));
    }

    private <T> void add(
            String kind, List<T> entries, Function<? super T, ?> key, Function<List<T>, Definitions> alone) {
        for (T entry : entries) {
            List<Object> name = List.of(kind, key.apply(entry));
            parts.put(List.of(name, occurrences.merge(name, 1, Integer::sum)), alone.apply(List.of(entry)));
        }
    }

    private static <T> List<T> all(List<Definitions> parts, Function<Definitions, List<T>> entries) {
        return parts.stream().map(entries).flatMap(List::stream).toList();
    }
}
