package org.canopy.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** What this start has added to the log. WildFly survives a failed deployment and says so only there. */
record StartupLog(Path file, long start) {
    private static final String FAILED_OPERATION = "WFLYCTL0013: ";
    // Hibernate hides this behind "Unable to determine Dialect".
    private static final String NO_CONNECTION = "IJ000604: ";

    private static final Pattern NEXT_ENTRY = Pattern.compile("\\R(?=\\d{4}-\\d\\d-\\d\\d )");
    private static final Pattern STACK_FRAME = Pattern.compile("\\R\\t.*");
    private static final Pattern CAUSED_BY = Pattern.compile("Caused by: (?:\\w+\\.[\\w.$]+: )*");
    // WildFly quotes each failed service's causes, and more services may follow.
    private static final Pattern END_OF_QUOTE = Pattern.compile("(?s)(?<!\\\\)\"(?:}|,?\\R\\s*[\"}]).*");

    static StartupLog follow(Path file) {
        return new StartupLog(file, file.toFile().length());
    }

    /** If the start has failed, the causes of its first failure, outermost first. Later ones follow from it. */
    Optional<String> failure() throws IOException {
        String text = text();
        if (!text.contains(FAILED_OPERATION)) {
            return Optional.empty();
        }
        return NEXT_ENTRY
                .splitAsStream(text)
                .filter(entry -> entry.contains(NO_CONNECTION) || entry.contains(FAILED_OPERATION))
                .findFirst()
                .map(entry -> causes(STACK_FRAME.matcher(entry).replaceAll("")));
    }

    private static String causes(String entry) {
        String causes = CAUSED_BY
                .splitAsStream(entry)
                .skip(1)
                .map(cause -> END_OF_QUOTE.matcher(cause).replaceFirst("").strip())
                .distinct()
                .collect(joining("\n"));
        return (causes.isEmpty() ? entry : causes).indent(2).stripTrailing();
    }

    private String text() throws IOException {
        byte[] all = Files.readAllBytes(file);
        boolean rotated = all.length < start;
        int from = rotated ? 0 : (int) start;
        return new String(all, from, all.length - from, UTF_8);
    }
}
