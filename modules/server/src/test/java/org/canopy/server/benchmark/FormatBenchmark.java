package org.canopy.server.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.canopy.formats.dbc.DbcExport;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.dbc.DbcWriter;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.Outcome;

/** Reading and writing with no database, beside canmatrix in its own process. */
record FormatBenchmark(Path file) {
    private static final String CANMATRIX = """
            import io, sys, time, statistics, canmatrix.formats as formats
            def once():
                start = time.perf_counter()
                formats.dump(formats.loadp_flat(sys.argv[1]), io.BytesIO(), "dbc")
                return (time.perf_counter() - start) * 1000
            print(statistics.median([once() for _ in range(14)][3:]))
            """;

    void run() throws Exception {
        byte[] content = Files.readAllBytes(file);
        double own = Stopwatch.median(Stopwatch.warm(101, () -> readAndWrite(content)));
        double theirs =
                Double.parseDouble(Outcome.of(new ProcessBuilder("/usr/bin/python3", "-c", CANMATRIX, file.toString()))
                        .success());
        Figures.row(
                "Read and write in `formats`",
                Figures.text("%.1f ms against %.0f ms: %.1f times", own, theirs, theirs / own));

        byte[] small = GeneratedBus.of(1, Company.SIGNALS_ON_BUS);
        byte[] large = GeneratedBus.of(1, 10 * Company.SIGNALS_ON_BUS);
        double largeMs = Stopwatch.median(Stopwatch.warm(21, () -> readAndWrite(large)));
        double time = largeMs / Stopwatch.median(Stopwatch.warm(101, () -> readAndWrite(small)));
        double memory = allocatedFor(large) / allocatedFor(small);
        Figures.row(
                "The same with 20,000 signals against 2,000",
                Figures.text("%.1f times the time, %.1f times the allocated memory", time, memory));
    }

    private static DbcExport readAndWrite(byte[] content) {
        DbcFile read = DbcReader.read(content, null);
        return DbcWriter.write(read.network(), read.style());
    }

    private static double allocatedFor(byte[] content) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        readAndWrite(content);
        return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }
}
