package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.jspecify.annotations.Nullable;

/**
 * An attribute that is a field of {@link Message}. The field is the truth: the attribute is written anew wherever what
 * the message kept, or else the default, says something different.
 */
abstract sealed class LiftedAttribute permits CycleTime, FrameFormat {
    private static final Pattern QUOTED_NUMBER = Pattern.compile("\\d{1,100}(\\.\\d{1,100})?");

    private final String name;
    private final Definitions definitions;
    private final @Nullable AttributeDefinition definition;
    private final List<AttributeValue> labels;
    private final Map<String, Integer> labelIndexes = new HashMap<>();

    LiftedAttribute(String name, Definitions definitions) {
        this.name = name;
        this.definitions = definitions;
        definition = definitions.attributeDefinitions().stream()
                .filter(candidate -> candidate.name().equals(name))
                .min(Comparator.comparing(candidate -> candidate.owner() != AttributeOwner.MESSAGE))
                .orElse(null);
        labels = definition != null && definition.enumeration() ? definition.parameters() : List.of();
        for (int index = 0; index < labels.size(); index++) {
            labelIndexes.putIfAbsent(labels.get(index).text(), index);
        }
    }

    /** @param stated a number, or a label */
    abstract Message withField(Message message, AttributeValue stated);

    abstract boolean agrees(Message message, AttributeValue stated);

    abstract BigDecimal numberFor(Message message);

    abstract String labelFor(Message message);

    abstract AttributeDefinition newDefinition(List<Message> messages);

    /** The labels of an enumeration that lacks some of the needed ones. */
    List<AttributeValue> extend(List<AttributeValue> present, List<AttributeValue> missing) {
        return Stream.concat(present.stream(), missing.stream()).toList();
    }

    final boolean is(Attribute attribute) {
        return attribute.name().equals(name) && attribute.node() == null;
    }

    final Message lift(Message message) {
        return withField(message, stated(own(message)));
    }

    /** Nothing if the writer would come to the same from the field alone. */
    final List<Attribute> toKeep(Message message) {
        List<Attribute> own = own(message);
        return definition != null && toWrite(message, List.of()).equals(own) ? List.of() : own;
    }

    final List<Attribute> toWrite(Message message) {
        return toWrite(message, own(message));
    }

    final Definitions definitionsFor(List<Message> messages) {
        List<Message> toState = messages.stream()
                .filter(message -> !agrees(message, stated(own(message))))
                .toList();
        List<AttributeDefinition> all = new ArrayList<>(definitions.attributeDefinitions());
        if (definition == null && !toState.isEmpty()) {
            all.add(newDefinition(messages));
        } else if (definition != null && definition.enumeration()) {
            List<AttributeValue> missing = toState.stream()
                    .map(this::labelFor)
                    .distinct()
                    .filter(label -> !labelIndexes.containsKey(label))
                    .map(AttributeValue::of)
                    .toList();
            if (!missing.isEmpty()) {
                all.set(all.indexOf(definition), definition.withParameters(extend(labels, missing)));
            }
        }
        return definitions.withAttributeDefinitions(all);
    }

    /** Zero for a text that is no number. */
    static BigDecimal numberIn(AttributeValue value) {
        return value.number() || QUOTED_NUMBER.matcher(value.text()).matches()
                ? new BigDecimal(value.text())
                : BigDecimal.ZERO;
    }

    private List<Attribute> toWrite(Message message, List<Attribute> own) {
        if (agrees(message, stated(own))) {
            return own;
        }
        Integer index = labelIndexes.get(labelFor(message));
        return List.of(new Attribute(
                name, AttributeValue.of(index == null ? numberFor(message) : BigDecimal.valueOf(index)), null));
    }

    private List<Attribute> own(Message message) {
        return message.attributes().stream().filter(this::is).toList();
    }

    /** What the last of these attributes says, or else the default; an index is given as its label. */
    private AttributeValue stated(List<Attribute> own) {
        AttributeValue fallback = definition == null ? null : definition.defaultValue();
        AttributeValue value = own.isEmpty()
                ? requireNonNullElse(fallback, AttributeValue.of(""))
                : own.get(own.size() - 1).value();
        BigDecimal number = numberIn(value);
        boolean isIndex =
                value.number() && number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(labels.size())) < 0;
        return isIndex ? labels.get(number.intValue()) : value;
    }
}
