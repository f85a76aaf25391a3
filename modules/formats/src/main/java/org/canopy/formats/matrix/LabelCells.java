package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.LABEL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.network.ValueLabel;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;

/** Reads a signal's value labels: from one cell or one to a row, and in whichever base. */
final class LabelCells {
    private static final String KEY = "(?:0[xXbB])?\\p{XDigit}{1,64}[hH]?";

    /** At the start of a line or after a separator: a value or a range of them, and what parts it from its label. */
    private static final Pattern START =
            Pattern.compile("(?m)(?<before>^|[,;，；|] *+)(?<from>" + KEY + ")(?: *+(?:[~～–-]|\\.\\.) *+(?<to>" + KEY
                    + ")(?= *+[=:：]))?" + "(?<after> *+[=:：]| *+[-–] *+(?=[^\\d\\s])|[ \\t]++(?=\\S))");

    private static final Pattern ONLY_VALUES =
            Pattern.compile("-?" + KEY + "(?:\\.0)?(?: *(?:[~～–-]|\\.\\.) *" + KEY + ")?");

    private LabelCells() {}

    /** Empty if the sheet has no column for them. */
    static Optional<List<ValueLabel>> read(Rows signal, int length) {
        MatrixRow head = signal.head();
        if (!head.has(LABELS) && !head.has(LABEL_VALUE)) {
            return Optional.empty();
        }
        List<MatrixRow> rows = signal.all().stream()
                .filter(row -> row.saysOneOf(List.of(LABELS, LABEL_VALUE)))
                .toList();
        if (rows.isEmpty()) {
            return Optional.of(List.of());
        }
        MatrixRow first = rows.get(0);
        MatrixColumn column = first.says(LABEL_VALUE) ? LABEL_VALUE : LABELS;
        String text = rows.stream().map(LabelCells::textOf).distinct().collect(joining("\n"));
        return first.read(column, cell -> {
            MatrixRow.limited(cell, text, Limits.FILE_ENTRIES);
            String decimal = head.layout().isCanopys() && text.startsWith("0x")
                    ? text
                    : withMarkedValues(LabelLists.onLines(text), first, column, length);
            return Lines.labels(
                    Quantity.part(cell, decimal),
                    entry -> first.warnings().add(first.line(), "matrix.label-ignored", cell.column(), entry));
        });
    }

    /** Whether the row has one label, whose value has a cell of its own. */
    static boolean isOneLabel(MatrixRow row) {
        return ONLY_VALUES.matcher(row.word(LABEL_VALUE)).matches();
    }

    private static String textOf(MatrixRow row) {
        if (isOneLabel(row)) {
            String label = row.raw(row.has(LABELS) ? LABELS : RANGE).text();
            return row.word(LABEL_VALUE).replaceFirst("\\.0$", "") + ": " + Lines.quoted(Cell.trim(label));
        }
        return row.raw(row.says(LABELS) ? LABELS : LABEL_VALUE).text().strip();
    }

    /** With each value in decimal or after 0x, and a colon for a dash. */
    private static String withMarkedValues(String text, MatrixRow row, MatrixColumn column, int length) {
        List<String> keys = new ArrayList<>();
        for (Matcher start = START.matcher(text); start.find(); ) {
            if (isStart(start, text, length)) {
                Stream.of(start.group("from"), start.group("to"))
                        .filter(Objects::nonNull)
                        .forEach(keys::add);
            }
        }
        Form stated = row.layout().formOf(column);
        Form form = stated == Form.PLAIN ? baseOf(keys, length) : stated;
        if (form != stated && keys.stream().anyMatch(key -> !marked(key, form).equals(marked(key, Form.PLAIN)))) {
            row.warn(column, form == Form.HEX ? "matrix.labels-hex" : "matrix.labels-binary");
        }
        StringBuilder out = new StringBuilder();
        Matcher start = START.matcher(text);
        while (start.find()) {
            start.appendReplacement(
                    out,
                    Matcher.quoteReplacement(
                            isStart(start, text, length)
                                    ? start.group("before")
                                            + marked(start.group("from"), form)
                                            + (start.group("to") == null ? "" : "~" + marked(start.group("to"), form))
                                            + start.group("after")
                                                    .replaceFirst("[-–]", ":")
                                                    .replace('\t', ' ')
                                    : start.group()));
        }
        return start.appendTail(out).toString();
    }

    /** Not within quotes, and not a word such as "Add" or "a". */
    private static boolean isStart(Matcher start, String text, int length) {
        String key = start.group("from");
        boolean colon = start.group("after").matches(".*[=:：]");
        int lineStart = text.lastIndexOf('\n', start.start()) + 1;
        boolean inQuotes = start.start() > lineStart && text.lastIndexOf('"', start.start()) >= lineStart;
        return !inQuotes
                && (colon || start.group("before").isEmpty())
                && (Character.isDigit(key.charAt(0))
                        || (colon
                                && key.matches("[\\dA-F]+h?")
                                && 4 * key.replace("h", "").length() < length + 4));
    }

    /** Binary if the digits allow it, and are padded alike or do not fit the signal in decimal. */
    private static Form baseOf(List<String> keys, int length) {
        List<String> bare = keys.stream()
                .filter(key -> !key.matches("(?i)0x.+|.+h|0b[01]+|(?-i:[01]+b)"))
                .toList();
        if (bare.stream().anyMatch(key -> !key.matches("\\d+"))) {
            return Form.HEX;
        } else if (bare.isEmpty() || !bare.stream().allMatch(key -> key.matches("[01]+"))) {
            return Form.PLAIN;
        }
        boolean padded = bare.stream().map(String::length).distinct().count() == 1
                && bare.stream().anyMatch(key -> key.length() > 1 && key.startsWith("0"));
        boolean tooLarge = bare.stream().anyMatch(key -> new BigInteger(key).bitLength() > length);
        return (padded || tooLarge) && bare.stream().allMatch(key -> new BigInteger(key, 2).bitLength() <= length)
                ? Form.BINARY
                : Form.PLAIN;
    }

    private static String marked(String key, Form form) {
        BigInteger value;
        if (key.matches("(?i)0x\\p{XDigit}+h?|\\p{XDigit}+h")) {
            return "0x" + key.replaceAll("(?i)^0x|h$", "");
        } else if (form != Form.HEX && key.matches("0[bB][01]+|[01]+b")) {
            value = new BigInteger(key.replaceAll("^0[bB](?=.)|b$", ""), 2);
        } else if (key.matches(form == Form.HEX ? "\\p{XDigit}+" : form == Form.BINARY ? "[01]+" : "\\d+")) {
            value = new BigInteger(key, form == Form.HEX ? 16 : form == Form.BINARY ? 2 : 10);
        } else {
            return key;
        }
        return value.toString();
    }
}
