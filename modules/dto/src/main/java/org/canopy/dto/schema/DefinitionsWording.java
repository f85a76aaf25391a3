package org.canopy.dto.schema;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;

/** A bus's definitions, a line each. */
record DefinitionsWording(Locale locale) {

    List<String> lines(Definitions definitions) {
        return Stream.of(
                        titled("version", Stream.of(definitions.version())),
                        titled("bitTiming", Stream.of(definitions.bitTiming())),
                        titled(
                                "attribute",
                                definitions.labelled(definitions.attributes()).stream()
                                        .map(ValueText::of)),
                        titled(
                                "attributeDefinition",
                                definitions.attributeDefinitions().stream().map(ValueText::of)),
                        titled("valueTable", definitions.valueTables().stream().map(ValueText::of)),
                        titled(
                                "variable",
                                definitions.environmentVariables().stream().map(ValueText::of)),
                        titled("keptStatement", definitions.keptStatements().stream()),
                        titled("newSymbols", Stream.of(String.join(" ", definitions.newSymbols()))))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<String> titled(String kind, Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty())
                .map(line -> Phrase.of("definition." + kind, line).in(locale));
    }
}
