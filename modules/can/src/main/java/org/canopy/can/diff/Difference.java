package org.canopy.can.diff;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.Message;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueText;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * One step from a network to another.
 *
 * @param element as the first network has it, unless it is added
 * @param field empty if the whole element comes or goes
 * @param receivers the nodes that a breaking step concerns, as far as the network names them
 */
public record Difference(
        Meaning meaning,
        Element element,
        String field,
        @Nullable Object before,
        @Nullable Object after,
        boolean breaking,
        List<String> receivers) {

    /** Of a list, only the entries that it has lost. */
    public String beforeText() {
        return textOf(before, after);
    }

    public String afterText() {
        return textOf(after, before);
    }

    public Phrase describe() {
        if (field.isEmpty()) {
            return Phrase.of(
                    after == null ? "diff.removed" : "diff.added", element.title(), beforeText() + afterText());
        }
        return Phrase.of(
                "diff.changed",
                element.title(),
                Phrase.of("aspect." + field),
                shown(before, beforeText()),
                shown(after, afterText()));
    }

    /** The bits of its signal after this step. */
    public BitRange appliedTo(BitRange bits) {
        if (after instanceof Aspects.Start start) {
            return new BitRange(start.bit(), bits.length(), start.order());
        }
        return field.equals("length") && after instanceof Integer length
                ? new BitRange(bits.start(), length, bits.byteOrder())
                : bits;
    }

    /** What has to follow {@link #describe} in a text, where there is no column for it. */
    public static Phrase warning(List<String> receivers) {
        return receivers.isEmpty()
                ? Phrase.of("diff.breaks")
                : Phrase.of("diff.breaksNodes", String.join(", ", receivers));
    }

    public static Phrase said(String text) {
        return text.isEmpty() ? Phrase.of("diff.nothing") : Phrase.of("diff.value", text);
    }

    private Phrase shown(@Nullable Object value, String text) {
        if (value instanceof BigDecimal number) {
            return Phrase.of("diff.value", number);
        }
        return field.equals("description") && !text.isEmpty() ? Phrase.of("diff.quoted", text) : said(text);
    }

    static String textOf(@Nullable Object value, @Nullable Object other) {
        if (value instanceof List<?> entries && other instanceof List<?> others) {
            Set<?> shared = Set.copyOf(others);
            return ValueText.of(
                    entries.stream().filter(entry -> !shared.contains(entry)).toList());
        } else if (value instanceof Signal signal) {
            return new Aspects.Start(signal.bits().start(), signal.bits().byteOrder()) + " + "
                    + signal.bits().length();
        } else if (value instanceof Aspects.Naming naming
                && other instanceof Aspects.Naming namesake
                && naming.name().equals(namesake.name())) {
            return naming.name() + " / " + requireNonNullElse(naming.shortName(), naming.name());
        } else if (value instanceof Node node) {
            return node.name();
        }
        return value == null ? "" : ValueText.of(value instanceof Message message ? message.id() : value);
    }
}
