package org.canopy.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What this start has added to the log. WildFly survives a failed deployment and says so only there. */
record StartupLog(Path file, long start) {
    private static final Pattern FAILED_OPERATION = Pattern.compile("WFLYCTL0013: ");
    private static final Pattern CAUSE = Pattern.compile("Caused by: (?:[\\w.$]+: )*(.+?)\"?[,}]*$", Pattern.MULTILINE);
    private static final Pattern NEXT_ENTRY = Pattern.compile("\\R(?=\\d{4}-\\d\\d-\\d\\d )");

    static StartupLog follow(Path file) {
        return new StartupLog(file, file.toFile().length());
    }

    /** The causes of the first failed operation, outermost first. Later failures follow from it. */
    Optional<String> failure() throws IOException {
        return NEXT_ENTRY
                .splitAsStream(text())
                .filter(FAILED_OPERATION.asPredicate())
                .findFirst()
                .map(StartupLog::causes);
    }

    private static String causes(String entry) {
        List<String> causes = CAUSE.matcher(entry)
                .results()
                .map(cause -> "  " + cause.group(1))
                .distinct()
                .toList();
        return causes.isEmpty() ? entry.strip() : String.join("\n", causes);
    }

    private String text() throws IOException {
        byte[] all = Files.readAllBytes(file);
        boolean rotated = all.length < start;
        int from = rotated ? 0 : (int) start;
        return new String(all, from, all.length - from, UTF_8);
    }
}
