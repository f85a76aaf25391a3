package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;
import static org.canopy.formats.matrix.MatrixColumn.DELAY_TIME;
import static org.canopy.formats.matrix.MatrixColumn.FAST_CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.INACTIVE_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.INITIAL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.INVALID_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SEND_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.REPETITIONS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SEND_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.SPN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Limits;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.SheetCell;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of messages and signals as cells. Some have columns of their own in makers' sheets, and the others share one.
 * Reading defines the attributes and labels that the network lacks.
 */
final class Attributes {
    private record Own(AttributeOwner owner, String name, boolean number) {}

    private static final Map<MatrixColumn, Own> OWN_COLUMNS = new EnumMap<>(Map.of(
            MESSAGE_TYPE,
            new Own(AttributeOwner.MESSAGE, "GenMsgType", false),
            MESSAGE_SEND_TYPE,
            new Own(AttributeOwner.MESSAGE, "GenMsgSendType", false),
            SIGNAL_SEND_TYPE,
            new Own(AttributeOwner.SIGNAL, "GenSigSendType", false),
            INITIAL_VALUE,
            new Own(AttributeOwner.SIGNAL, "GenSigStartValue", true),
            INVALID_VALUE,
            new Own(AttributeOwner.SIGNAL, "GenSigInvalidValue", true),
            INACTIVE_VALUE,
            new Own(AttributeOwner.SIGNAL, "GenSigInactiveValue", true),
            SPN,
            new Own(AttributeOwner.SIGNAL, "SPN", true),
            FAST_CYCLE_TIME,
            new Own(AttributeOwner.MESSAGE, "GenMsgCycleTimeFast", true),
            REPETITIONS,
            new Own(AttributeOwner.MESSAGE, "GenMsgNrOfRepetition", true),
            DELAY_TIME,
            new Own(AttributeOwner.MESSAGE, "GenMsgDelayTime", true)));

    /** What these mean without a definition. */
    private static final Map<String, AttributeValue> USUAL =
            Map.of("GenMsgType", AttributeValue.of("Normal"), "GenSigStartValue", AttributeValue.of(BigDecimal.ZERO));

    private static final Set<String> COUNTS =
            Set.of("SPN", "GenMsgCycleTimeFast", "GenMsgNrOfRepetition", "GenMsgDelayTime");

    private static final Pattern LINE =
            Pattern.compile("(?s)(\"(?:[^\"\\\\]|\\\\.)*+\"|[^=(]+?)(?: \\((.+?)\\))? *= *(.*)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,400}(\\.\\d{1,400})?(E[+-]?\\d{1,4})?");

    private final Map<List<Object>, AttributeDefinition> definitions = new LinkedHashMap<>();

    /** Of two definitions of one attribute, the first counts. */
    Attributes(List<AttributeDefinition> known) {
        known.forEach(
                definition -> definitions.putIfAbsent(List.of(definition.owner(), definition.name()), definition));
    }

    List<AttributeDefinition> definitions() {
        return List.copyOf(definitions.values());
    }

    /**
     * Fills the columns that a layout has.
     *
     * @param numbers spells the value of a column of numbers, if that can hold it
     */
    void write(
            AttributeOwner owner,
            List<Attribute> attributes,
            MatrixProfile layout,
            Map<MatrixColumn, SheetCell> cells,
            BiFunction<MatrixColumn, BigDecimal, Optional<SheetCell>> numbers) {
        List<Attribute> rest = new ArrayList<>(attributes);
        OWN_COLUMNS.forEach((column, own) -> find(attributes, own)
                .filter(found -> own.owner() == owner && layout.has(column))
                .ifPresent(attribute -> shown(own, attribute.value(), number -> numbers.apply(column, number))
                        .ifPresent(cell -> {
                            cells.put(column, cell);
                            // Reading takes the default in such a cell for no attribute.
                            if (!isDefault(own, attribute.value()) || !layout.has(sharedColumn(owner))) {
                                rest.remove(attribute);
                            }
                        })));
        cells.put(
                sharedColumn(owner),
                SheetCell.of(
                        rest.stream().map(attribute -> line(owner, attribute)).collect(joining("\n"))));
    }

    /** The function reads a cell in a column of numbers. */
    List<Attribute> read(
            Rows rows, AttributeOwner owner, List<Attribute> old, BiFunction<MatrixColumn, Cell, BigDecimal> numbers) {
        List<Attribute> read = new ArrayList<>(rows.saying(sharedColumn(owner))
                .read(
                        sharedColumn(owner),
                        List.<Attribute>of(),
                        cell -> Lines.of(cell).stream()
                                .map(line -> attribute(owner, line, cell))
                                .toList())
                .orElse(old));
        OWN_COLUMNS.forEach((column, own) -> {
            MatrixRow row = rows.saying(column);
            if (own.owner() != owner || !row.has(column) || isFrameKind(row, column)) {
                return;
            } else if (row.says(column)) {
                row.read(
                                column,
                                cell -> own.number()
                                        ? AttributeValue.of(numbers.apply(column, cell))
                                        : labelIn(cell, own))
                        .ifPresent(value -> set(read, own, value));
            } else if (!row.has(sharedColumn(owner))) {
                find(read, own).ifPresent(read::remove);
            }
        });
        // A sheet says nothing of their order.
        return Set.copyOf(read).equals(Set.copyOf(old)) ? old : read;
    }

    /** A number as it is, and a text in quotes. */
    static String spelled(AttributeValue value) {
        return value.number() ? value.text() : Lines.quoted(value.text());
    }

    static AttributeValue valueOf(String spelled) {
        return NUMBER.matcher(spelled).matches()
                ? AttributeValue.of(new BigDecimal(spelled))
                : AttributeValue.of(Lines.textOf(spelled));
    }

    private void set(List<Attribute> attributes, Own own, AttributeValue value) {
        Optional<Attribute> present = find(attributes, own);
        Attribute wanted = new Attribute(own.name(), value, null);
        if (present.isPresent()) {
            attributes.set(attributes.indexOf(present.get()), wanted);
        } else if (!isDefault(own, value)) {
            define(own.owner(), wanted);
            attributes.add(wanted);
        }
    }

    private static boolean isFrameKind(MatrixRow row, MatrixColumn column) {
        return column == MESSAGE_TYPE
                && !row.layout().isCanopys()
                && Words.frameKind(row.word(column)).isPresent();
    }

    private AttributeValue labelIn(Cell cell, Own own) {
        String text = MatrixRow.limited(cell, Cell.trim(cell.text()), Limits.TEXT_LENGTH);
        boolean counted = definitionOf(own.owner(), own.name())
                .filter(definition -> !definition.type().equals("STRING"))
                .isPresent();
        return counted && NUMBER.matcher(text).matches() ? valueOf(text) : labelled(own.owner(), own.name(), text);
    }

    private Optional<SheetCell> shown(
            Own own, AttributeValue value, Function<BigDecimal, Optional<SheetCell>> numbers) {
        if (own.number()) {
            return value.number() ? numbers.apply(new BigDecimal(value.text())) : Optional.empty();
        }
        boolean text = !value.number()
                && isPlain(value.text())
                && definitionOf(own.owner(), own.name())
                        .filter(AttributeDefinition::enumeration)
                        .isEmpty();
        return (text ? Optional.of(value.text()) : labelOf(own.owner(), own.name(), value)).map(SheetCell::of);
    }

    private String line(AttributeOwner kind, Attribute attribute) {
        String name = attribute.name().matches("\\w+") ? attribute.name() : Lines.quoted(attribute.name());
        return name + (attribute.node() == null ? "" : " (" + attribute.node() + ")") + " = "
                + labelOf(ownerOf(kind, attribute.node()), attribute.name(), attribute.value())
                        .orElse(spelled(attribute.value()));
    }

    private Attribute attribute(AttributeOwner kind, String line, Cell cell) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw cell.refusal("matrix.not-an-attribute");
        }
        String name = Lines.textOf(parts.group(1));
        AttributeOwner owner = ownerOf(kind, parts.group(2));
        String value = parts.group(3);
        Attribute attribute =
                new Attribute(name, isPlain(value) ? labelled(owner, name, value) : valueOf(value), parts.group(2));
        define(owner, attribute);
        return attribute;
    }

    /** Empty unless the value is the index of a label that stands for nothing else. */
    private Optional<String> labelOf(AttributeOwner owner, String name, AttributeValue value) {
        List<AttributeValue> labels = definitionOf(owner, name)
                .filter(AttributeDefinition::enumeration)
                .map(AttributeDefinition::parameters)
                .orElse(List.of());
        int index = value.number() && value.text().matches("\\d{1,6}") ? Integer.parseInt(value.text()) : labels.size();
        return index < labels.size() && labels.indexOf(labels.get(index)) == index
                ? Optional.of(labels.get(index).text()).filter(Attributes::isPlain)
                : Optional.empty();
    }

    /** For an enumeration, the label's index. */
    private AttributeValue labelled(AttributeOwner owner, String name, String label) {
        AttributeValue text = AttributeValue.of(label);
        return definitionOf(owner, name)
                .filter(AttributeDefinition::enumeration)
                .map(definition -> {
                    List<AttributeValue> labels = new ArrayList<>(definition.parameters());
                    if (!labels.contains(text)) {
                        labels.add(text);
                        definitions.put(List.of(owner, name), definition.withParameters(labels));
                    }
                    return AttributeValue.of(BigDecimal.valueOf(labels.indexOf(text)));
                })
                .orElse(text);
    }

    private void define(AttributeOwner owner, Attribute attribute) {
        AttributeValue zero = AttributeValue.of(BigDecimal.ZERO);
        definitions.putIfAbsent(
                List.of(owner, attribute.name()),
                attribute.value().number()
                        ? new AttributeDefinition(
                                attribute.name(),
                                owner,
                                COUNTS.contains(attribute.name()) ? "INT" : "FLOAT",
                                List.of(zero, zero),
                                USUAL.get(attribute.name()))
                        : new AttributeDefinition(
                                attribute.name(),
                                owner,
                                "STRING",
                                List.of(),
                                USUAL.getOrDefault(attribute.name(), AttributeValue.of(""))));
    }

    private boolean isDefault(Own own, AttributeValue value) {
        return definitionOf(own.owner(), own.name())
                .map(definition -> labelOf(own.owner(), own.name(), value)
                        .map(AttributeValue::of)
                        .orElse(value)
                        .equals(definition.defaultValue()))
                .orElse(value.equals(USUAL.get(own.name())));
    }

    private Optional<AttributeDefinition> definitionOf(AttributeOwner owner, String name) {
        return Optional.ofNullable(definitions.get(List.of(owner, name)));
    }

    private static boolean isPlain(String text) {
        return !text.isEmpty()
                && !NUMBER.matcher(text).matches()
                && Lines.plainOrQuoted(text).equals(text);
    }

    private static Optional<Attribute> find(List<Attribute> attributes, Own own) {
        return attributes.stream()
                .filter(attribute ->
                        attribute.node() == null && attribute.name().equals(own.name()))
                .findFirst();
    }

    private static AttributeOwner ownerOf(AttributeOwner kind, @Nullable String node) {
        return node == null ? kind : kind.withNode();
    }

    private static MatrixColumn sharedColumn(AttributeOwner owner) {
        return owner == AttributeOwner.MESSAGE ? MESSAGE_ATTRIBUTES : SIGNAL_ATTRIBUTES;
    }
}
