package org.canopy.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.canopy.server.support.ApiClient;

/** Imports 10,000 and 100,000 rows in both formats, and offers what has to be refused. */
record SheetBenchmark(ApiClient api, long site) {
    private static final int SIGNALS_IN_MESSAGE = 8;

    void run() throws Exception {
        signals("Warm", 10_000);
        double small = measure(10_000);
        double large = measure(100_000);
        Figures.row("100,000 rows against 10,000, on a heap of 512 MB", Figures.text("%.1f times", large / small));
        refuse("A zip bomb of 2 GB", bomb());
        refuse("A million rows", ("Code\n" + "X\n".repeat(1_000_000)).getBytes(UTF_8));
    }

    private double measure(int rows) throws Exception {
        List<Double> times = signals("Rows", rows);
        Figures.row(
                Figures.text("%,d signal rows: CSV in, xlsx out, xlsx in, and in again unchanged", rows),
                times.stream().map(ms -> Figures.text("%.1f s", ms / 1000)).collect(joining(", ")));
        return times.stream().mapToDouble(ms -> ms).sum();
    }

    private List<Double> signals(String name, int rows) throws Exception {
        long first = withMessages(name + rows, rows);
        long second = withMessages(name + rows + " again", rows);
        byte[] csv = lines(
                "Message,Name,Start bit,Length,Factor,Unit,Receivers,Description",
                rows,
                row -> "M%d,S%d,%d,8,0.5,bar,Cab,Text of signal %d"
                        .formatted(row / SIGNALS_IN_MESSAGE, row, 8 * (row % SIGNALS_IN_MESSAGE), row));
        AtomicReference<byte[]> workbook = new AtomicReference<>();
        List<Double> times = List.of(
                Stopwatch.time(() -> api.upload("signals/import?busId=" + first, csv)),
                Stopwatch.time(() -> workbook.getAndSet(api.download("signals/export?format=xlsx&busId=" + first))),
                Stopwatch.time(() -> api.upload("signals/import?busId=" + second, workbook.get())),
                Stopwatch.time(() -> api.upload("signals/import?busId=" + second, workbook.get())));
        if (api.total("signals?busId=" + second) != rows) {
            throw new IllegalStateException("Rows are missing");
        }
        return times;
    }

    private long withMessages(String name, int signals) throws IOException, InterruptedException {
        long bus = api.createBus(site, name);
        api.create("nodes", Map.of("busId", bus, "name", "Cab"));
        api.upload(
                "messages/import?busId=" + bus,
                lines("Name,CAN id,Length", signals / SIGNALS_IN_MESSAGE, row -> "M%d,%d,8".formatted(row, row)));
        return bus;
    }

    private void refuse(String what, byte[] file) throws InterruptedException {
        long start = System.nanoTime();
        try {
            api.upload("connectors/import", file);
        } catch (IOException refusal) {
            Figures.row(
                    what,
                    Figures.text(
                            "refused in %.0f ms: %s",
                            (System.nanoTime() - start) / 1e6,
                            refusal.getMessage().replaceFirst("(?s).*\"message\":\"([^\"]*).*", "$1")));
            return;
        }
        throw new IllegalStateException(what + " was imported");
    }

    private static byte[] lines(String headings, int count, IntFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(row)
                .collect(joining("\n", headings + "\n", "\n"))
                .getBytes(UTF_8);
    }

    private static byte[] bomb() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            byte[] zeros = new byte[1 << 20];
            for (int megabytes = 0; megabytes < 2_000; megabytes++) {
                zip.write(zeros);
            }
        }
        return file.toByteArray();
    }
}
