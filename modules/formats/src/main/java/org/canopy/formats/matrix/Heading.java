package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;
import static org.canopy.formats.matrix.MatrixColumn.RECEIVERS;
import static org.canopy.formats.matrix.MatrixColumn.SENDERS;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.formats.sheet.Sheet;

/**
 * What a heading says, in English, German or Chinese. It is taken apart into whose it is, a stem, and a unit or base, so
 * that the vocabulary needs only the stems.
 *
 * @param columns those that it can mean, the likeliest first; none for an unknown heading
 * @param forms those that it names
 */
record Heading(List<MatrixColumn> columns, Set<Form> forms) {
    private static final int LONGEST = 200;
    private static final Map<String, List<MatrixColumn>> STEMS = Vocabulary.load();
    private static final List<String> OF_MESSAGE = List.of(
            "genmsg",
            "message",
            "msg",
            "frame",
            "pdu",
            "pg",
            "pgn",
            "parametergroup",
            "botschaft",
            "botschafts",
            "nachricht",
            "nachrichten",
            "报文",
            "消息",
            "帧");
    private static final List<String> OF_SIGNAL =
            List.of("gensig", "signal", "singal", "sig", "sp", "spn", "parameter", "信号", "参数");
    private static final Pattern FILLER = Pattern.compile(
            "^(can|phys(ical|ikalische[rs]?)?|raw|hex|物理|总线)"
                    + "|(hex|de[cz](imal)?|phys?(ical)?|raw|roh|(in)?(ms(ec)?|bits?|bytes?)|[uμ]s|sec|hz|value|wert|number|no|nr|s|值)$");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[【].*?([)\\]】]|$)", Pattern.DOTALL);
    private static final Pattern ASIAN = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]+");
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|_");
    private static final Map<Form, Pattern> FORMS = Map.of(
            Form.HEX, words("hex\\w*|0x", "十六进制|16进制|\\(h\\)"),
            Form.DECIMAL, words("de[cz](imal)?", "十进制|10进制"),
            Form.BINARY, words("bin(ary|är)?", "二进制"),
            Form.PHYSICAL, words("phy\\w*", "物理"),
            Form.RAW, words("raw|roh\\w*|gen ?sig\\w*", "总线|原始"),
            Form.BITS, words("bit\\w*", "bits?(?![a-z])|位"),
            Form.BYTES, words("byte\\w*", "bytes?(?![a-z])|字节"),
            Form.SECONDS, words("s|secs?|seconds?|sekunden", "(?<![毫微])秒"),
            Form.MICROSECONDS, words("[uμ]s", "微秒"),
            Form.HERTZ, words("hz", "赫兹"));

    private static final Pattern COUNTING = Pattern.compile(
            "(?<!\\d)([01]) *(?:[-–~]|\\.{2,3}|to|bis) *(?:[78]|6[34]|based|indexed)(?!\\d)|(?:from|ab|从) *([01])(?!\\d)");

    static Heading of(String text) {
        String heading =
                Normalizer.normalize(text.length() > LONGEST ? text.substring(0, LONGEST) : text, Normalizer.Form.NFKC);
        String words = WORD_BREAK
                .matcher(heading)
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .replace("m s", "ms")
                .replace("m sec", "ms");
        Set<Form> forms = FORMS.keySet().stream()
                .filter(form -> requireNonNull(FORMS.get(form)).matcher(words).find())
                .collect(toCollection(HashSet::new));
        COUNTING.matcher(words)
                .results()
                .findFirst()
                .ifPresent(found -> forms.add(
                        "1".equals(found.group(1)) || "1".equals(found.group(2)) ? Form.FROM_1 : Form.FROM_0));
        List<MatrixColumn> columns = List.of();
        for (String part : partsOf(heading)) {
            List<MatrixColumn> found = lookUp(Sheet.gist(part));
            // Another language may say whose name or length it is.
            if (columns.isEmpty() || (found.size() == 1 && columns.contains(found.get(0)))) {
                columns = found;
            }
        }
        boolean raw = forms.contains(Form.HEX) || forms.contains(Form.RAW);
        return new Heading(
                columns.stream()
                        .filter(column ->
                                !(raw && List.of(FACTOR, OFFSET, RANGE).contains(column)))
                        .toList(),
                forms);
    }

    boolean names(Form form) {
        return forms.contains(form);
    }

    /** Each language as a whole and line by line, with and then without what stands in brackets. */
    private static List<String> partsOf(String heading) {
        String latin = ASIAN.matcher(heading).replaceAll("");
        String asian = ASIAN.matcher(BRACKETS.matcher(heading).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .collect(joining());
        return Stream.of(
                        Stream.of(heading, latin),
                        latin.lines(),
                        Stream.of(asian),
                        Stream.of(latin.split(" / ", 2)).limit(1))
                .flatMap(parts -> parts)
                .flatMap(part -> Stream.of(part, BRACKETS.matcher(part).replaceAll("")))
                .distinct()
                .toList();
    }

    private static List<MatrixColumn> lookUp(String gist) {
        List<MatrixColumn> found = STEMS.getOrDefault(gist, List.of());
        if (found.isEmpty()) {
            found = ofOwner(gist, OF_MESSAGE, true);
        }
        if (found.isEmpty()) {
            found = ofOwner(gist, OF_SIGNAL, false);
        }
        String shorter = FILLER.matcher(gist).replaceFirst("");
        return found.isEmpty() && shorter.length() < gist.length() ? lookUp(shorter) : found;
    }

    private static List<MatrixColumn> ofOwner(String gist, List<String> owners, boolean message) {
        return owners.stream()
                .filter(gist::startsWith)
                .flatMap(owner -> STEMS.getOrDefault(gist.substring(owner.length()), List.of()).stream())
                .filter(column -> column.isOfMessage() == message || column == SENDERS || column == RECEIVERS)
                .toList();
    }

    private static Pattern words(String whole, String anywhere) {
        return Pattern.compile("(?<![a-z'])(" + whole + ")(?![a-z])|" + anywhere);
    }
}
