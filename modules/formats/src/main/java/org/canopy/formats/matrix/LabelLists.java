package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.canopy.formats.csv.Cell;

/** Parts labels that share a line, as in {@code 0-Off, 1-On}. The first one shows how the others begin. */
final class LabelLists {

    private static final String VALUE = "(?:0[xXbB]\\p{XDigit}{1,16}|\\d{1,19}[bh]?)";
    private static final String COLON = "(?: ?(?:[~～-]|\\.\\.) ?" + VALUE + ")? *+[=:：](?!\\d)";
    private static final String DASH = " *+[-–] *+[^\\d\\s]";
    private static final String SPACE = " ++[^\\d\\s]";
    private static final Pattern SPACE_AFTER_VALUE = Pattern.compile("^(\\w++)\\h++");

    private record Style(Pattern first, Pattern between) {

        static Style of(String value, String after, String separator) {
            return new Style(
                    Pattern.compile(value + after), Pattern.compile("(?:" + separator + ")(?=" + value + after + ")"));
        }
    }

    private static final List<Style> STYLES = List.of(
            Style.of(VALUE, COLON, "[,;，；|、。] *+|(?<!\\d)/ *+"),
            Style.of(VALUE, DASH, "[,;，；|、。] *+|(?<!\\d)/ *+"),
            Style.of(VALUE, SPACE, "[;，；、] *+|, ++"));

    /** Digits of one width, as in {@code 00:Off 01:On}, need only a space between them. */
    private static final Style PADDED = Style.of("[01]{2,8}", COLON, "[,;，；|、。]? ++|[,;，；|、。/]");

    private LabelLists() {}

    static String onLines(String text) {
        return text.lines()
                .map(line -> line.contains("\"") ? line : parted(withPlainSpaces(line)))
                .collect(joining("\n"));
    }

    /** No-break and wide spaces look like any other, and must not hide a value from the search for its base. */
    private static String withPlainSpaces(String line) {
        return SPACE_AFTER_VALUE.matcher(Cell.trim(line)).replaceFirst("$1 ");
    }

    private static String parted(String line) {
        List<Style> styles = line.matches("0[01]+ *[=:：][^,;，；]*") ? List.of(PADDED) : STYLES;
        return styles.stream()
                .filter(style -> style.first.matcher(line).lookingAt())
                .findFirst()
                .filter(style -> style.between.matcher(line).find())
                .map(style -> style.between.matcher(line).replaceAll("\n").replaceFirst("[,;，；。]$", ""))
                .orElse(line);
    }
}
