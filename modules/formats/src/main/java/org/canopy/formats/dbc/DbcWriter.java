package org.canopy.formats.dbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canopy.can.Edition;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.canopy.formats.TextEncoder;
import org.canopy.formats.TextStyle;

/** Writes DBC files. The same network always gives the same bytes, and a small change a small difference. */
public final class DbcWriter {
    private final Sections sections = new Sections();
    private final Network network;
    private final Definitions definitions;
    private final DetailWriter details;

    private DbcWriter(Network network) {
        this.network = network;
        definitions = FrameAttributes.definitionsFor(network);
        details = new DetailWriter(sections, network.nodes());
    }

    /** The faithful export: the same meaning and order, defects included, and nothing added. */
    public static DbcExport write(Network network, TextStyle style) {
        return export(ShortNames.FAITHFUL.assign(network), style, new ArrayList<>());
    }

    /** The export for strict tools. Its notices say what it repaired. */
    public static DbcExport writeConforming(Network network, TextStyle style) {
        return writeConforming(network, style, Edition.CURRENT);
    }

    public static DbcExport writeConforming(Network network, TextStyle style, Edition edition) {
        List<Phrase> notices = new ArrayList<>();
        return export(new Conformance(notices, edition).applyTo(network), style, notices);
    }

    /** A file that was made from an export of this network, without the definitions that only the export needed. */
    public static Network withoutAdditionsTo(Network exported, Network file) {
        List<AttributeDefinition> added =
                new ArrayList<>(FrameAttributes.definitionsFor(exported).attributeDefinitions());
        added.removeAll(exported.definitions().attributeDefinitions());
        Network without = file.withDefinitions(file.definitions()
                .withAttributeDefinitions(file.definitions().attributeDefinitions().stream()
                        .filter(definition -> !added.contains(definition))
                        .toList()));
        return without.undefinedAttributes().equals(file.undefinedAttributes()) ? without : file;
    }

    private static DbcExport export(Network network, TextStyle style, List<Phrase> notices) {
        String text = new DbcWriter(network).text();
        Optional<byte[]> content = TextEncoder.encode(text, style);
        if (content.isPresent()) {
            return new DbcExport(content.get(), style.charset(), List.copyOf(notices));
        }
        notices.add(Phrase.of("file.written-as-utf8", style.charset().name()));
        byte[] utf8 = TextEncoder.encode(text, new TextStyle(UTF_8, false, style.crlf()))
                .orElseThrow();
        return new DbcExport(utf8, UTF_8, List.copyOf(notices));
    }

    private String text() {
        header();
        details.describe(Target.NETWORK, network.description(), definitions.attributes());
        nodes();
        definitions
                .valueTables()
                .forEach(table -> sections.add(
                        Keyword.VAL_TABLE_, Syntax.asWord(table.name()) + " " + Sections.labels(table.valueLabels())));
        FrameAttributes frameAttributes = new FrameAttributes(definitions);
        for (Message message : network.messages()) {
            new MessageWriter(sections, details, message.withAttributes(frameAttributes.toWrite(message))).write();
        }
        definitions.environmentVariables().forEach(this::variable);
        definitions.attributeDefinitions().forEach(this::define);
        details.longNameDefinitions().forEach(this::define);
        return sections.text()
                + definitions.keptStatements().stream()
                        .map(statement -> statement + "\n")
                        .collect(joining());
    }

    private void header() {
        sections.of(Keyword.VERSION)
                .append("VERSION ")
                .append(Quotes.quote(definitions.version()))
                .append('\n');
        StringBuilder symbols = sections.of(Keyword.NS_).append("NS_ :\n");
        definitions
                .newSymbols()
                .forEach(symbol -> symbols.append('\t').append(symbol).append('\n'));
        sections.of(Keyword.BS_)
                .append(("BS_: " + definitions.bitTiming()).strip())
                .append('\n');
    }

    private void nodes() {
        StringBuilder list = sections.of(Keyword.BU_).append("BU_:");
        for (Node node : network.nodes()) {
            Target target = Target.node(DetailWriter.identifier(node.name(), node.shortName()));
            list.append(' ').append(target.address());
            details.describe(target, node.description(), node.attributes());
            details.longName(target, node.name(), node.shortName());
        }
        list.append('\n');
    }

    private void variable(EnvironmentVariable variable) {
        Target target = Target.variable(DetailWriter.identifier(variable.name(), variable.shortName()));
        sections.add(
                Keyword.EV_,
                target.address() + ": " + variable.type(),
                Sections.range(variable.minimum(), variable.maximum()),
                Quotes.quote(variable.unit()),
                Decimals.text(variable.initialValue()),
                Long.toString(variable.id()),
                variable.accessType(),
                details.nodes(variable.accessNodes()));
        if (variable.dataSize() != null) {
            sections.add(Keyword.ENVVAR_DATA_, target.address() + ": " + variable.dataSize());
        }
        details.describe(target, variable.description(), variable.attributes());
        details.longName(target, variable.name(), variable.shortName());
        details.labels(target, variable.valueLabels());
    }

    private void define(AttributeDefinition definition) {
        boolean relation = definition.owner().relation();
        String name = Quotes.quote(definition.name());
        String parameters = definition.parameters().stream()
                .map(Sections::value)
                .collect(joining(definition.enumeration() ? "," : " "));
        sections.add(
                relation ? Keyword.BA_DEF_REL_ : Keyword.BA_DEF_,
                Syntax.word(definition.owner()),
                name,
                definition.type() + " " + parameters);
        if (definition.defaultValue() != null) {
            sections.add(
                    relation ? Keyword.BA_DEF_DEF_REL_ : Keyword.BA_DEF_DEF_,
                    name,
                    Sections.value(definition.defaultValue()));
        }
    }
}
