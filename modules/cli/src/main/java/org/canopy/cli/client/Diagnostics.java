package org.canopy.cli.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;

/** Writes the server's remarks as {@code file:line: message}, which editors and CI systems link to the place. */
final class Diagnostics {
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
        int line = remark.path("line").asInt();
        return subject + (line > 0 ? ":" + line : "") + ": " + (label.isEmpty() ? "" : label + ": ")
                + printable(remark.path("message").asText());
    }

    /** Messages quote from files, and a quoted control character must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
