package org.canopy.cli.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the server's remarks as {@code file:line: message}, which editors and CI systems link to the place. */
public final class Diagnostics {
    private static final Pattern NAMED = Pattern.compile("(?is)([^:]+\\.(?:dbc|xls.?|[ct]sv)(?: › [^:]+)?): (.*)");

    private Diagnostics() {}

    static String ofProblem(String subject, JsonNode problem) {
        JsonNode errors = problem.path("errors");
        if (errors.isEmpty()) {
            return subject + ": "
                    + printable(problem.path(problem.hasNonNull("detail") ? "detail" : "title")
                            .asText());
        }
        return errors.valueStream()
                .map(error -> of(subject, error.path("field").asText(""), error))
                .collect(joining("\n"));
    }

    /** Of several files, the server names the one that it means before the message. */
    static String of(String subject, String label, JsonNode remark) {
        Matcher named = NAMED.matcher(remark.path("message").asText());
        if (subject.equals("canopy") && named.matches()) {
            return of(printable(named.group(1)), remark.path("line").asInt(), label, named.group(2));
        }
        return of(
                subject,
                remark.path("line").asInt(),
                label,
                remark.path("message").asText());
    }

    public static String of(String subject, int line, String label, String message) {
        return subject + (line > 0 ? ":" + line : "") + ": " + (label.isEmpty() ? "" : label + ": ")
                + printable(message);
    }

    /** Messages quote from files, and a quoted control character must not steer the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
