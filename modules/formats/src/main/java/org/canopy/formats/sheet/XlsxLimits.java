package org.canopy.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.zip.Zip;

/** Measures a workbook before a parser gets it. Sizes are also counted while unpacking, because those declared may be false. */
final class XlsxLimits {
    /** The texts that cells share are held in memory. */
    private static final int SHARED_TEXT_BYTES = 64 << 20;

    /** So is a row, and each of those texts. */
    private static final int ROW_BYTES = 16 << 20;

    private static final Pattern HAS_ROWS = Pattern.compile("(?i).*(worksheets/|strings|styles|workbook)[^/]*\\.xml");
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
    private static final int ROW_START = 'r' << 24 | 'o' << 16 | 'w' << 8 | ' ';
    private static final int TEXT_END = 's' << 16 | 'i' << 8 | '>';

    /** The ends of a date's type and of an empty value: {@code ="d"}, {@code <v/>}, {@code v />} and {@code <v><}. */
    private static final int[] TO_REPAIR = {
        '=' << 24 | '"' << 16 | 'd' << 8 | '"',
        '<' << 24 | 'v' << 16 | '/' << 8 | '>',
        'v' << 24 | ' ' << 16 | '/' << 8 | '>',
        '<' << 24 | 'v' << 16 | '>' << 8 | '<'
    };

    /** A repair passes over everything once more, which must not delay a refusal. */
    private static final int REPAIRED_BYTES = 100 << 20;

    private final byte[] buffer = new byte[1 << 16];
    private long unpacked;
    private boolean hasCellsToRepair;

    private XlsxLimits() {}

    static XlsxLimits check(byte[] workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new FormatException(0, Phrase.of("sheet.no-workbook"));
            }
            requireWithin(
                    parts.stream()
                            .mapToLong(part -> Math.min(part.getSize(), Integer.MAX_VALUE))
                            .sum(),
                    Zip.MOST_UNPACKED_BYTES,
                    "zip.too-large");
            XlsxLimits limits = new XlsxLimits();
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    limits.measure(part.getName(), content);
                }
            }
            return limits;
        }
    }

    static boolean hasRows(String part) {
        return HAS_ROWS.matcher(part).matches();
    }

    boolean needsRepair() {
        return hasCellsToRepair && unpacked <= REPAIRED_BYTES;
    }

    private void measure(String name, InputStream content) throws IOException {
        boolean hasRows = hasRows(name);
        boolean shared = name.toLowerCase(Locale.ROOT).contains("strings");
        long size = 0;
        long rowStart = 0;
        int last = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            for (int index = 0; index < read; index++) {
                last = last << 8 | (buffer[index] & 0xFF);
                // An empty row closes itself, and has no end tag.
                if (last == ROW_END || (last & 0xFFFFFF) == TEXT_END || last == ROW_START) {
                    rowStart = size + index;
                }
                for (int sign : TO_REPAIR) {
                    hasCellsToRepair |= last == sign;
                }
            }
            size += read;
            unpacked += read;
            requireWithin(unpacked, Zip.MOST_UNPACKED_BYTES, "zip.too-large");
            requireWithin(shared ? size : 0, SHARED_TEXT_BYTES, "sheet.too-much-text");
            requireWithin(hasRows ? size - rowStart : 0, ROW_BYTES, "sheet.row-too-large");
        }
    }

    private static void requireWithin(long bytes, int limit, String phraseKey) {
        if (bytes > limit) {
            throw new FormatException(0, Phrase.of(phraseKey, limit >> 20));
        }
    }
}
