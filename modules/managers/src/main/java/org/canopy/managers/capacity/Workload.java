package org.canopy.managers.capacity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.canopy.dao.capacity.BusTurns;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.capacity.MemoryBudget;
import org.canopy.dao.capacity.Setback;
import org.canopy.dao.capacity.Statements;
import org.canopy.dto.exchange.Content;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.schema.Notation;

/** The door through which requests and jobs come to the server's memory, and what there is to see of its queues. */
public final class Workload {
    private static final MemoryBudget BUDGET =
            new MemoryBudget(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(30));

    /** What an import needs for each byte of a terse file. */
    private static final long TIMES_THE_TEXT = 50;

    private static final long TIMES_THE_FORM = 8;

    /** The limits on what a file holds keep it below this, however long it is. */
    private static final long MOST_FOR_A_FILE = 600L << 20;

    /** Closing it gives back all that the work has taken. */
    public interface Visit extends AutoCloseable {
        @Override
        void close();
    }

    private Workload() {}

    /** For the current thread. The work stops at its next query or wait once it has been abandoned. */
    public static Visit begin(BooleanSupplier abandoned) {
        return Errand.begin(BUDGET, abandoned)::close;
    }

    /** A slow sender holds no memory meanwhile. */
    public static Content receive(InputStream body, long limit, Supplier<? extends RuntimeException> tooLarge)
            throws IOException {
        return Spool.of(body::transferTo, limit, tooLarge);
    }

    /** Takes the memory for working on a file, and then reads it. */
    public static Upload upload(String name, Content content) {
        expectText(Math.max(content.size(), unpackedSize(content)));
        Errand.use(content.size());
        return new Upload(name, content.bytes());
    }

    /** Takes the memory for parsing so many bytes. */
    public static void expectText(long bytes) {
        Errand.expect(Math.min(bytes, MOST_FOR_A_FILE / TIMES_THE_TEXT) * TIMES_THE_TEXT);
    }

    /** Takes the memory for the fields of a posted form. */
    public static void expectForm(long bytes) {
        Errand.expect(TIMES_THE_FORM * bytes);
    }

    public static long memoryBudget() {
        return BUDGET.total();
    }

    public static long memoryTaken() {
        return BUDGET.taken();
    }

    /** By what they wait for. */
    public static Map<String, Integer> waiting() {
        return Map.of("memory", BUDGET.waiting(), "bus", BusTurns.QUEUES.waiting());
    }

    /** By their causes, since the server started. */
    public static Map<String, Long> refusals() {
        return Stream.of(Setback.values()).collect(toMap(Notation::code, Setback::count));
    }

    public static long statements() {
        return Statements.count();
    }

    /** Of a zip or workbook, as far as it matters. Its headers may say nothing, or something wrong. */
    private static long unpackedSize(Content content) {
        long most = MOST_FOR_A_FILE / TIMES_THE_TEXT;
        long size = 0;
        try (ZipInputStream zip = new ZipInputStream(content.open(), ISO_8859_1)) {
            while (size < most && zip.getNextEntry() != null) {
                size += zip.skip(most - size);
            }
        } catch (IOException | IllegalArgumentException e) {
            // Java's stream cannot walk every zip. The file's reader says whether it is damaged.
            return content.size() * TIMES_THE_TEXT;
        }
        return size;
    }
}
