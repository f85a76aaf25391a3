package org.canopy.managers.routing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Difference;
import org.canopy.can.network.ValueType;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.RouteDto;
import org.jspecify.annotations.Nullable;

/** What has to be equal at both ends of a route that does not convert. */
public final class Mismatch {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);
    private static final List<Field> MEANING = Stream.of(
                    "length", "valueType", "signed", "factor", "offset", "unit", "valueLabels")
            .map(SIGNALS::field)
            .toList();

    /** A whole message is forwarded bit for bit. */
    private static final List<Field> WITH_LAYOUT = Stream.concat(
                    MEANING.stream(),
                    Stream.of("startBit", "byteOrder", "multiplexor").map(SIGNALS::field))
            .toList();

    private Mismatch() {}

    /** The fields in which two signals mean different things. */
    public static List<Field> between(SignalDto source, SignalDto target) {
        return differing(MEANING, source, target);
    }

    /** Empty for a route that converts. */
    public static List<Field> in(Link.Hop hop) {
        RouteDto route = hop.link().route();
        if (route.converting()) {
            return List.of();
        } else if (!route.ofWholeMessage()) {
            return between(hop.source(), hop.target());
        }
        List<Field> fields = new ArrayList<>(differing(WITH_LAYOUT, hop.source(), hop.target()));
        if (!Link.pagesOf(hop.source()).equals(Link.pagesOf(hop.target()))) {
            fields.add(SIGNALS.field("selectors"));
        }
        return fields;
    }

    /** All that differs along a route, in words. */
    public static List<Phrase> describe(Link link) {
        boolean whole = link.route().ofWholeMessage();
        List<Phrase> differences = new ArrayList<>();
        List<Link.Hop> hops = link.hops();
        for (Link.Hop hop : hops) {
            in(hop).stream()
                    .map(field -> describe(field, field.valueIn(hop.source()), field.valueIn(hop.target())))
                    .forEach(words -> differences.add(
                            whole ? Phrase.of("route.ofSignal", hop.target().name(), words) : words));
        }
        if (whole && !link.route().converting()) {
            if (link.source().message().length() != link.target().message().length()) {
                differences.add(describe(
                        RecordType.of(MessageDto.class).field("length"),
                        link.source().message().length(),
                        link.target().message().length()));
            }
            unpaired(link.source(), hops, Link.Hop::source)
                    .forEach(signal -> differences.add(Phrase.of("route.lacks", signal.name())));
            unpaired(link.target(), hops, Link.Hop::target)
                    .forEach(signal -> differences.add(Phrase.of("route.extra", signal.name())));
        }
        return differences;
    }

    /** The same in no language, to tell one mismatch from another. */
    static String codeOf(Link link) {
        List<Link.Hop> hops = link.hops();
        Stream<String> fields = hops.stream()
                .flatMap(hop -> in(hop).stream()
                        .map(field -> field.valueIn(hop.source()) instanceof List<?>
                                ? field.name()
                                : field.name() + " " + field.valueIn(hop.source()) + "/"
                                        + field.valueIn(hop.target())));
        Stream<String> signals = Stream.concat(
                        unpaired(link.source(), hops, Link.Hop::source).stream(),
                        unpaired(link.target(), hops, Link.Hop::target).stream())
                .map(SignalDto::name);
        return Stream.concat(fields, signals).collect(joining(", "));
    }

    /** The signals at one end that have none at the other. */
    public static List<SignalDto> unpaired(Link.End end, List<Link.Hop> hops, Function<Link.Hop, SignalDto> side) {
        Set<Long> paired = hops.stream().map(side).map(SignalDto::id).collect(toSet());
        return end.signals().stream()
                .filter(signal -> !paired.contains(signal.id()))
                .toList();
    }

    private static Phrase describe(Field field, @Nullable Object source, @Nullable Object target) {
        return source instanceof List<?>
                ? field.title()
                : Phrase.of("route.differs", field.title(), said(target), said(source));
    }

    private static Object said(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return Phrase.of(flag ? "value.yes" : "value.no");
        } else if (value instanceof Enum<?> choice) {
            return Notation.title(choice);
        }
        return value instanceof BigDecimal ? value : Difference.said(String.valueOf(value));
    }

    private static List<Field> differing(List<Field> fields, SignalDto source, SignalDto target) {
        return fields.stream()
                .filter(field -> !Objects.equals(meaningOf(field, source), meaningOf(field, target)))
                .toList();
    }

    /** Labels may come in any order, and a float has a sign whatever its file says. */
    private static @Nullable Object meaningOf(Field field, SignalDto signal) {
        Object value = field.valueIn(signal);
        if (field.name().equals("signed")) {
            return signal.signed() || signal.valueType() != ValueType.INTEGER;
        }
        return value instanceof List<?> labels
                ? Set.copyOf(labels)
                : value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
    }
}
