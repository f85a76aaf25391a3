package org.canopy.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Turns an uploaded file into text, never replacing a byte. */
public final class TextDecoder {
    /** The text, with its lines ending in LF, and how the file had it. */
    public record Decoded(String text, TextStyle style) {}

    static final String BYTE_ORDER_MARK = "\uFEFF";
    /** UTF-32 comes first, because its little-endian mark starts like that of UTF-16. */
    static final List<Charset> UNICODE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final char END_OF_FILE = 0x1A;
    private static final Map<String, String> SIGNATURES = Map.of(
            "%PDF-", "file.is-pdf",
            "PK\3\4", "file.is-archive",
            "\37\213", "file.is-archive",
            "\320\317\21\340", "file.is-office");
    /** Runs and rare characters are what Asian encodings look like in Windows-1252; pairs are UTF-8, or GBK symbols. */
    private static final Pattern UNLIKELY_IN_1252 =
            Pattern.compile("[^\\x00-\\x7F]{4}|[\\x81-\\x9Fƒ‚ˆ‹]|[ÂÃ¡¢¤¦¨¬¯¶¸][^\\x00-\\x7F]");

    private TextDecoder() {}

    /** Goes by the byte-order mark, else by the named encoding, else takes UTF-8 if that is valid, else Windows-1252. */
    public static Decoded decode(byte[] bytes, @Nullable Charset named, Warnings warnings) {
        refuseOtherKinds(bytes);
        Optional<Charset> marked = UNICODE.stream()
                .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst();
        if (named != null
                && !named.equals(UTF_8)
                && marked.equals(Optional.of(UTF_8))
                && firstInvalidByte(bytes, UTF_8) >= 0) {
            // The mark is wrong, as when text in another encoding was appended.
            return decode(withoutUtf8Marks(bytes), named, warnings);
        }
        Charset charset = marked.orElseGet(() -> named == null ? guess(bytes) : named);
        if (named != null && !charset.name().startsWith(named.name())) {
            warnings.add(0, "file.mark-overrides", charset.name(), named.name());
        }
        String text = trim(strictly(bytes, charset));
        if (text.isBlank()) {
            throw new FormatException(
                    0, Phrase.of(bytes.length > 0 && bytes[0] == 0 ? "file.is-binary" : "file.empty"));
        }
        boolean crlf = usesCrlf(text);
        text = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : crlf ? text.replace("\r\n", "\n") : text;
        if (text.indexOf(0) >= 0) {
            throw new FormatException(lineAt(text, text.indexOf(0)), Phrase.of("file.is-binary"));
        }
        if (named == null && charset.equals(Windows1252.CHARSET)) {
            doubtGuess(text, warnings);
        }
        return new Decoded(text, new TextStyle(charset, marked.isPresent(), crlf));
    }

    /** Counting alone would not do: a file with LF may hold a long text that was typed with CRLF. */
    private static boolean usesCrlf(String text) {
        IntPredicate afterReturn = lineFeed -> text.startsWith("\r\n", lineFeed - 1);
        int lead = 0;
        for (int lineFeed = text.indexOf('\n'); lineFeed >= 0; lineFeed = text.indexOf('\n', lineFeed + 1)) {
            lead += afterReturn.test(lineFeed) ? 1 : -1;
        }
        return afterReturn.test(text.lastIndexOf('\n')) || (afterReturn.test(text.indexOf('\n')) && lead > 0);
    }

    private static byte[] withoutUtf8Marks(byte[] bytes) {
        byte[] mark = BYTE_ORDER_MARK.getBytes(UTF_8);
        int start = 0;
        while (Arrays.equals(bytes, start, Math.min(bytes.length, start + mark.length), mark, 0, mark.length)) {
            start += mark.length;
        }
        return Arrays.copyOfRange(bytes, start, bytes.length);
    }

    private static void refuseOtherKinds(byte[] bytes) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw new FormatException(0, Phrase.of("file.too-large", Limits.FILE_BYTES >> 20));
        }
        SIGNATURES.forEach((signature, key) -> {
            if (startsWith(bytes, signature.getBytes(ISO_8859_1))) {
                throw new FormatException(1, Phrase.of(key));
            }
        });
    }

    private static Charset guess(byte[] bytes) {
        if (looksLikeUtf16(bytes, 1)) {
            return UTF_16LE;
        }
        if (looksLikeUtf16(bytes, 0)) {
            return UTF_16BE;
        }
        return firstInvalidByte(bytes, UTF_8) < 0 ? UTF_8 : Windows1252.CHARSET;
    }

    private static boolean looksLikeUtf16(byte[] bytes, int highByte) {
        return bytes.length >= 8 && IntStream.range(0, 8).allMatch(i -> (bytes[i] == 0) == (i % 2 == highByte));
    }

    private static String strictly(byte[] bytes, Charset charset) {
        if (charset.equals(Windows1252.CHARSET)) {
            return Windows1252.decode(bytes);
        }
        int invalid = firstInvalidByte(bytes, charset);
        if (invalid >= 0) {
            String before = new String(bytes, 0, invalid, charset);
            throw new FormatException(
                    lineAt(before, before.length()), Phrase.of("file.wrong-encoding", charset.name()));
        }
        return new String(bytes, charset);
    }

    private static int firstInvalidByte(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(input, scratch.clear(), true);
        }
        return result.isError() ? input.position() : -1;
    }

    /** Takes off the byte-order mark, and the Ctrl-Z or zeros with which old tools end a file. */
    private static String trim(String text) {
        int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        int end = text.length();
        while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == END_OF_FILE)) {
            end--;
        }
        return text.substring(start, end);
    }

    private static void doubtGuess(String text, Warnings warnings) {
        Matcher unlikely = UNLIKELY_IN_1252.matcher(text);
        if (unlikely.find()) {
            warnings.add(lineAt(text, unlikely.start()), "file.doubtful-encoding", unlikely.group());
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static int lineAt(String text, int position) {
        return 1
                + (int) text.chars()
                        .limit(position)
                        .filter(character -> character == '\n')
                        .count();
    }
}
