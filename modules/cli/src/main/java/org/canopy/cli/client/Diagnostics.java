package org.canopy.cli.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;

/** Writes the server's remarks as {@code file:line: message}, which editors and CI systems link to the place. */
public final class Diagnostics {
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

    static String of(String subject, String label, JsonNode remark) {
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
