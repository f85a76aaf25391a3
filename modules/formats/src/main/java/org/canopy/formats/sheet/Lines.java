package org.canopy.formats.sheet;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueLines;
import org.canopy.can.network.ValueText;
import org.canopy.formats.csv.Cell;

/** Lists in one cell, an entry on each line. A text that a line cannot hold as it is goes in JSON's quotes. */
public final class Lines {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("(?s)\".*|.*\\p{Cc}.*");
    private static final Pattern LABELLED_RANGE = Pattern.compile(
            "(?s)(0[xX]\\p{XDigit}{1,16}|\\d{1,19}) *(?:[~～–-]|\\.\\.) *(0[xX]\\p{XDigit}{1,16}|\\d{1,19}) *[=:：](.*)");
    private static final int LONGEST_RANGE = 256;

    private static final String HEX = "0[xX]\\p{XDigit}{1,100}";
    private static final String NUMBER = "(?:" + HEX + "|-?\\d{1,100}(?:\\.\\d{1,100})?(?:E[+-]\\d{1,4})?)";
    private static final String VALUES = NUMBER + "(?: *+(?:[~～–-]|\\.\\.) *+" + NUMBER + ")?";
    private static final Pattern LABEL_START = labelStart("(?=" + HEX + ")");

    /** A colon between digits is that of a ratio or a time. */
    private static final Pattern LOOSE_LABEL_START = labelStart("(?!\\d{1,100}:\\d)");

    /** A number with only a space after it may also begin a sentence, as in {@code 0 to 250 km/h} or {@code 1 bit = 5 V}. */
    private static final Pattern PROSE = Pattern.compile("(?is)-?\\d++(?:\\.\\d++ [^=:：\"].*"
            + "| ++(?:(?:to|bis|[~～–…-]|\\.\\.++) *+-?\\d.*|[^=:：\"]*?(?:/ ?bit|\\bper\\b|\\bpro\\b).*|bits? *+[=:].*"
            + "|(?-i:ms|sec|km/h|rpm|Hz|°C|mV|mA) .*))");

    private Lines() {}

    /** Those that are not blank, without the spaces at their ends. */
    public static List<String> of(Cell cell) {
        return cell.text()
                .lines()
                .map(line -> line.contains("\"") ? line.strip() : Cell.trim(line))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public static String plainOrQuoted(String text) {
        return text.equals(Cell.trim(text)) && !NEEDS_QUOTES.matcher(text).matches() ? text : quoted(text);
    }

    public static String quoted(String text) {
        return JSON.getNodeFactory().textNode(text).toString();
    }

    /** Empty if it is not one text in quotes. */
    public static Optional<String> unquoted(String text) {
        try {
            return text.startsWith("\"") ? Optional.of(JSON.readValue(text, String.class)) : Optional.empty();
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    public static String textOf(String plainOrQuoted) {
        return unquoted(plainOrQuoted).orElse(plainOrQuoted);
    }

    /** As makers write them: {@code 0x1: On}. */
    public static String ofLabels(List<ValueLabel> labels) {
        return labels.stream().map(Lines::ofLabel).collect(joining("\n"));
    }

    /** Empty for a fraction, and below 0. */
    public static Optional<String> hex(BigDecimal value) {
        return value.signum() >= 0 && value.scale() <= 0 && value.precision() - value.scale() <= 30
                ? Optional.of("0x" + value.toBigInteger().toString(16).toUpperCase(Locale.ROOT))
                : Optional.empty();
    }

    /**
     * A line may hold several, as in {@code 0=Off; 1=On}. A short range such as {@code 0x2~0x7: Reserved} labels each of its
     * values. What is no label goes to the consumer.
     */
    public static List<ValueLabel> labels(Cell cell, Consumer<String> unreadable) {
        List<ValueLabel> labels = new ArrayList<>();
        for (String entry : labelEntries(of(cell))) {
            Matcher range = LABELLED_RANGE.matcher(entry);
            List<ValueLabel> found = range.matches()
                    ? spread(range)
                    : ValueLines.label(entry)
                            .filter(label -> Decimals.withinLimits(label.value())
                                    && !PROSE.matcher(entry).matches())
                            .stream()
                            .toList();
            if (found.isEmpty()) {
                unreadable.accept(Cell.excerpt(entry));
            }
            found.forEach(label -> labels.add(
                    new ValueLabel(label.value(), textOf(label.label().strip()))));
        }
        return labels;
    }

    public static String ofSelectors(List<Selector> selectors) {
        return selectors.stream().map(ValueText::of).collect(joining("\n"));
    }

    public static List<Selector> selectors(Cell cell) {
        return of(cell).stream()
                .map(line -> ValueLines.selector(line).orElseThrow(() -> cell.refusal("sheet.not-a-selector")))
                .toList();
    }

    private static String ofLabel(ValueLabel label) {
        String value = hex(label.value()).orElseGet(() -> Decimals.text(label.value())) + ": ";
        String line = (value + plainOrQuoted(label.label())).strip();
        return labelEntries(List.of(line)).size() == 1 ? line : value + quoted(label.label());
    }

    /** Only a cell of one line in decimal is split at a mere space and a decimal number: {@code Level 2: high} is a label. */
    private static List<String> labelEntries(List<String> lines) {
        Pattern start =
                lines.size() == 1 && !lines.get(0).regionMatches(true, 0, "0x", 0, 2) ? LOOSE_LABEL_START : LABEL_START;
        return lines.stream().flatMap(line -> split(line, start).stream()).toList();
    }

    private static List<String> split(String line, Pattern labelStart) {
        List<String> entries = new ArrayList<>();
        int from = 0;
        for (Matcher next = labelStart.matcher(line); next.find(); ) {
            if (next.start() > 0) {
                entries.add(line.substring(from, next.start()).strip());
                from = next.start("values");
            }
        }
        String last = line.substring(from);
        entries.add(entries.isEmpty() ? last : last.replaceFirst("[,;，；]$", ""));
        return entries;
    }

    /** Finds a line's first value, and each later one with its separator. It passes over a label in quotes. */
    private static Pattern labelStart(String afterSpace) {
        return Pattern.compile("(?:^|(?:[,;，；|]|\\s/)\\s*+|\\s" + afterSpace + ")(?<values>" + VALUES + ")"
                + "(?: *+[=:：]| (?=\"))(?: *+\"(?:[^\"\\\\]|\\\\.)*+\")?");
    }

    private static List<ValueLabel> spread(Matcher range) {
        BigDecimal from = ValueLines.number(range.group(1));
        BigDecimal span = ValueLines.number(range.group(2)).subtract(from);
        return span.compareTo(BigDecimal.valueOf(LONGEST_RANGE)) >= 0 || span.signum() < 0
                ? List.of()
                : IntStream.rangeClosed(0, span.intValue())
                        .mapToObj(step -> new ValueLabel(from.add(BigDecimal.valueOf(step)), range.group(3)))
                        .toList();
    }
}
