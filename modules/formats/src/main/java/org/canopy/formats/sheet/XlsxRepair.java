package org.canopy.formats.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites two kinds of cell as texts, because fastexcel fails on one and misreads the other: a date in ISO form, and a
 * formula that gives an empty text, which it takes for one that was never calculated.
 */
final class XlsxRepair {
    private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w{1,20}:)?c [^<>]{0,200}?t=\")d\"");
    private static final Pattern EMPTY_RESULT = Pattern.compile(
            "(t=\"str\"[^<>]{0,200}+>\\s*+<(?:\\w{1,20}:)?f[^<>]{0,200}+>[^<]*+(?:</[\\w:]{1,22}>\\s*+)?)"
                    + "<((?:\\w{1,20}:)?v)(?: ?/>|></\\2>)");
    private static final int CHUNK_BYTES = 1 << 20;

    private XlsxRepair() {}

    static byte[] of(byte[] workbook) throws IOException {
        ByteArrayOutputStream repaired = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(repaired)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream content = zip.getInputStream(part)) {
                    if (XlsxLimits.hasRows(part.getName())) {
                        copyRows(content, out);
                    } else {
                        content.transferTo(out);
                    }
                }
            }
        }
        return repaired.toByteArray();
    }

    /** Some whole rows at a time. Latin-1 passes the bytes of UTF-8 through as they are. */
    private static void copyRows(InputStream in, OutputStream out) throws IOException {
        StringBuilder pending = new StringBuilder();
        byte[] chunk;
        do {
            chunk = in.readNBytes(CHUNK_BYTES);
            pending.append(new String(chunk, ISO_8859_1));
            int end = chunk.length == 0 ? pending.length() : pending.lastIndexOf("row>") + 1;
            String rows = DATE_TYPE.matcher(pending.substring(0, end)).replaceAll("$1str\"");
            out.write(EMPTY_RESULT.matcher(rows).replaceAll("$1<$2> </$2>").getBytes(ISO_8859_1));
            pending.delete(0, end);
        } while (chunk.length > 0);
    }
}
