package org.canopy.managers.handbook;

import static j2html.TagCreator.body;
import static j2html.TagCreator.document;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.style;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.InMemory;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;

/** A bus, or what one node has to do with, as one HTML document that needs no other file. */
public final class Handbook {
    private final Snapshot snapshot;
    private final Optional<NodeDto> node;
    private final Locale locale;
    private final RecordTables tables;
    private final Network network;

    public Handbook(Snapshot snapshot, LanguageChoice languages, Optional<NodeDto> node) {
        this.snapshot = snapshot;
        this.node = node;
        locale = Phrasebook.closestLanguage(Locale.forLanguageTag(languages.preferred()));
        tables = new RecordTables(snapshot.wording(languages), locale);
        Network whole = snapshot.network(languages);
        network = node.map(only -> whole.seenBy(only.name())).orElse(whole);
    }

    /** The state names the bus, and the release or revision. */
    public void write(Phrase state, OutputStream stream) throws IOException {
        Writer out = new OutputStreamWriter(stream, UTF_8);
        out.write(document().render());
        page(state).render(FlatHtml.into(out));
        out.flush();
    }

    private DomContent page(Phrase state) {
        String title = state.in(locale) + node.map(only -> " · " + only.name()).orElse("");
        List<MessageParts> messages = messages();
        List<SoftwareModuleDto> modules = all(
                SoftwareModuleDto.class,
                module -> node.map(only -> Objects.equals(module.nodeId(), only.id()))
                        .orElse(true));
        List<HardwareModuleDto> hardware = all(
                HardwareModuleDto.class,
                module -> node.isEmpty()
                        || modules.stream().anyMatch(software -> software.hardwareModuleId() == module.id()));
        Set<String> nodes = network.nodes().stream().map(Node::name).collect(toSet());
        return html(
                        head(meta().withCharset("utf-8"), title(title), style().with(rawHtml(styles()))),
                        body(
                                p(Phrase.of("handbook.title").in(locale)).withClass("kind"),
                                h1(title),
                                tables.facts(snapshot.bus(), "siteId", "busTypeId", "description"),
                                each(
                                        all(BusTypeDto.class, type -> true),
                                        type -> tables.facts(
                                                type, "protocol", "identifierBits", "bitRate", "dataBitRate")),
                                chapter(
                                        NodeDto.class,
                                        all(NodeDto.class, each -> nodes.contains(each.name())),
                                        all -> tables.of(all, "name", "number", "description")),
                                chapter(
                                        MessageDto.class,
                                        messages,
                                        all -> each(
                                                tables.linked(
                                                        all.stream()
                                                                .map(MessageParts::message)
                                                                .toList(),
                                                        "name",
                                                        "canId",
                                                        "extended",
                                                        "length",
                                                        "cycleTimeMs",
                                                        "senderIds"),
                                                p(Phrase.of("handbook.bits").in(locale)),
                                                Lazily.each(all, this::message))),
                                chapter(
                                        SoftwareModuleDto.class,
                                        modules,
                                        all -> Lazily.each(all, this::softwareModule)),
                                chapter(
                                        HardwareModuleDto.class,
                                        hardware,
                                        all -> Lazily.each(all, this::hardwareModule)),
                                chapter(
                                        FunctionCodeDto.class,
                                        all(
                                                FunctionCodeDto.class,
                                                code -> code.holderId() == null
                                                        && (node.isEmpty()
                                                                || modules.stream()
                                                                        .anyMatch(module -> module.functionCodeIds()
                                                                                .contains(code.id())))),
                                        all -> tables.of(
                                                all,
                                                "number",
                                                "description",
                                                "input",
                                                "output",
                                                "parameterIds",
                                                "parameterGaps",
                                                "readSignalIds",
                                                "writtenSignalIds"))))
                .withLang(locale.toLanguageTag());
    }

    private List<MessageParts> messages() {
        Set<CanId> ids = network.messages().stream()
                .filter(message -> !message.holdsUnplacedSignals())
                .map(Message::id)
                .collect(toSet());
        return snapshot.messages().stream()
                .filter(parts -> ids.contains(parts.message().identifier()))
                .sorted(Comparator.comparing(
                                (MessageParts parts) -> parts.message().extended())
                        .thenComparing(parts -> parts.message().canId()))
                .toList();
    }

    private DomContent message(MessageParts parts) {
        MessageDto message = parts.message();
        return section(
                h3(message.name()).withId(RecordTables.anchorOf(message)),
                tables.facts(
                        message,
                        "canId",
                        "extended",
                        "fd",
                        "length",
                        "cycleTimeMs",
                        "deadlineMs",
                        "senderIds",
                        "description"),
                new GridPictures(parts.toMessage(), locale).all(),
                tables.withNotes(
                        parts.signals(),
                        List.of("description", "selectors", "valueLabels"),
                        "name",
                        "startBit",
                        "length",
                        "byteOrder",
                        "valueType",
                        "signed",
                        "factor",
                        "offset",
                        "minimum",
                        "maximum",
                        "unit",
                        "receiverIds"));
    }

    private DomContent softwareModule(SoftwareModuleDto module) {
        List<ErrorCodeDto> errors = all(ErrorCodeDto.class, error -> error.softwareModuleId() == module.id());
        return section(
                h3(module.partNumber() + " " + module.softwareVersion()),
                tables.facts(module, "nodeId", "hardwareModuleId", "releasedOn", "description"),
                tables.of(
                        pins(SoftwarePinDto.class, Filter.equal("softwareModuleId", module.id())),
                        "connectorId",
                        "hardwarePin",
                        "softwarePin",
                        "connectorFunctionId",
                        "pinLabelId",
                        "defaultCodeId",
                        "configuredCodeId",
                        "additionalCodeId",
                        "remark"),
                errors.isEmpty()
                        ? text("")
                        : h4(RecordType.of(ErrorCodeDto.class).title().in(locale)),
                tables.of(errors, "number", "description", "remedy"));
    }

    private DomContent hardwareModule(HardwareModuleDto module) {
        return section(
                h3(module.partNumber()),
                tables.facts(module, "programmingCategoryId", "description"),
                tables.of(
                        pins(HardwarePinDto.class, Filter.equal("hardwareModuleId", module.id())),
                        "connectorId",
                        "hardwarePin",
                        "softwarePin",
                        "connectorFunctionId",
                        "pinLabelId",
                        "firstFunctionId",
                        "secondFunctionId",
                        "remark"));
    }

    private <T> DomContent chapter(Class<? extends Dto> table, List<T> records, Function<List<T>, DomContent> content) {
        return records.isEmpty()
                ? text("")
                : each(h2(RecordType.of(table).title().in(locale)), content.apply(records));
    }

    private <D extends Dto> List<D> all(Class<D> table, Predicate<D> wanted) {
        return snapshot.all(RecordType.of(table)).stream().filter(wanted).toList();
    }

    /** In the order in which they sit in the connectors. */
    private <D extends Dto> List<D> pins(Class<D> table, Filter ofModule) {
        RecordType<D> type = RecordType.of(table);
        List<D> pins = snapshot.all(type, ofModule);
        Query inOrder = Query.of(Filter.everything(), Sort.by("connector.code"), Sort.by("hardwarePin"));
        return pins.size() > Query.MAX_LIMIT
                ? pins
                : new InMemory(snapshot, snapshot.languages(null))
                        .page(type, pins, inOrder)
                        .items();
    }

    private static String styles() {
        try (InputStream file = requireNonNull(Handbook.class.getResourceAsStream("/canopy/handbook.css"))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
