package org.canopy.formats.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Finds a sheet's merged cells, which fastexcel does not read. */
final class XlsxMerges {

    private static final Pattern RELATION = Pattern.compile("Relationship\\s[^<>]{1,1000}+>");
    private static final Pattern TARGET = Pattern.compile("Target=\"(?:/?xl/)?([^\"]+)\"");
    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})\"");
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int LONGEST_TAG = 2_000;
    private static final int MOST = 2_000_000;

    private XlsxMerges() {}

    static List<Merge> of(byte[] workbook, String sheetId) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<String> parts = new ArrayList<>();
            scan(zip, "xl/_rels/workbook.xml.rels", RELATION, relation -> {
                Matcher target = TARGET.matcher(relation.group());
                if (parts.isEmpty() && relation.group().contains("Id=\"" + sheetId + '"') && target.find()) {
                    parts.add("xl/" + target.group(1));
                }
            });
            List<Merge> merges = new ArrayList<>();
            for (String part : parts) {
                scan(
                        zip,
                        part,
                        MERGE,
                        found -> Optional.of(mergeIn(found))
                                .filter(any -> merges.size() < MOST)
                                .ifPresent(merges::add));
            }
            return merges;
        }
    }

    private static Merge mergeIn(MatchResult found) {
        int column = found.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
        return new Merge(column, Integer.parseInt(found.group(2)), Integer.parseInt(found.group(3)));
    }

    /** Some whole tags at a time. */
    private static void scan(ZipFile zip, String name, Pattern tag, Consumer<MatchResult> found) throws IOException {
        ZipArchiveEntry part = zip.getEntry(name);
        try (InputStream in = part == null ? InputStream.nullInputStream() : zip.getInputStream(part)) {
            String rest = "";
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                String text = rest + new String(chunk, ISO_8859_1);
                int end = Math.max(text.lastIndexOf('>') + 1, text.length() - LONGEST_TAG);
                tag.matcher(text).region(0, end).results().forEach(found);
                rest = text.substring(end);
            }
        }
    }
}
