package org.canopy.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import org.canopy.can.log.LogStatistics;
import org.canopy.can.log.NetworkCodec;
import org.canopy.can.network.Message;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.log.LogReader;
import org.canopy.server.support.ApiClient;

/** Decodes a log of a million frames of a file's messages: through the server, and in a process with a small heap. */
public record LogBenchmark(ApiClient api, long site) {
    private static final int FRAMES = 1_000_000;
    private static final String SMALL_HEAP = "-Xmx32m";

    /** What that process runs, with the DBC file and the log. */
    public static void main(String[] arguments) throws Exception {
        NetworkCodec codecs = new NetworkCodec(
                DbcReader.read(Files.readAllBytes(Path.of(arguments[0])), null).network(), false);
        report("from disk, in " + SMALL_HEAP, () -> {
            LogStatistics statistics = new LogStatistics();
            try (InputStream log = Files.newInputStream(Path.of(arguments[1]))) {
                LogReader.read(
                        log,
                        frame -> codecs.of(frame.id())
                                .ifPresent(codec -> statistics.add(frame, codec, codec.decode(frame.data()))));
            }
            return statistics.frames();
        });
    }

    void run(Path dbc) throws Exception {
        long bus = api.createBus(site, "Logged");
        api.importDbc(bus, Files.readAllBytes(dbc));
        List<Message> messages = DbcReader.read(Files.readAllBytes(dbc), null).network().messages().stream()
                .filter(message -> message.length() <= Message.CLASSIC_LENGTH
                        && message.id().fits())
                .toList();
        byte[] log = logOf(messages);
        report(
                "over REST, with the upload",
                () -> api.upload("buses/" + bus + "/decode-log", log)
                        .get("frames")
                        .asLong());
        Path file = Files.write(Files.createTempFile("canopy", ".log"), log);
        try {
            new ProcessBuilder(
                            ProcessHandle.current().info().command().orElseThrow(),
                            SMALL_HEAP,
                            "-cp",
                            System.getProperty("java.class.path"),
                            LogBenchmark.class.getName(),
                            dbc.toString(),
                            file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] logOf(List<Message> messages) {
        Random random = new Random(1);
        StringBuilder log = new StringBuilder();
        for (int frame = 0; frame < FRAMES; frame++) {
            Message message = messages.get(random.nextInt(messages.size()));
            byte[] data = new byte[message.length()];
            random.nextBytes(data);
            log.append(String.format(
                    Locale.ROOT,
                    message.id().extended() ? "(%.6f) can0 %08X#%s%n" : "(%.6f) can0 %03X#%s%n",
                    1.7e9 + frame / 4000.0,
                    message.id().value(),
                    HexFormat.of().formatHex(data)));
        }
        return log.toString().getBytes(UTF_8);
    }

    private static void report(String name, Callable<Long> decoding) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            times.add(Stopwatch.time(() -> Optional.of(decoding.call())
                    .filter(frames -> frames == FRAMES)
                    .orElseThrow()));
        }
        Figures.row(
                "Decoding a million frames " + name,
                Figures.text("%,.0f frames a second", FRAMES * 1000.0 / Stopwatch.median(times)));
    }
}
