package org.canopy.cli.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a file is read, and how it goes onto a bus. */
final class ImportChoices {

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--add", description = "Keeps what the file does not mention.")
    boolean add;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding. Detected by default.")
    @Nullable
    String encoding;

    @Option(names = "--language", paramLabel = "TAG", description = "The language of the file's comments.")
    @Nullable
    String language;

    @Option(
            names = "--base",
            paramLabel = "RELEASE",
            description = "Merges against the release that the file was made from.")
    @Nullable
    String base;

    @Option(names = "--whole", description = "Merges the file as the whole bus, even if it looks like one node's part.")
    boolean whole;

    @Option(
            names = "--same-id",
            paramLabel = "combine|keep|take",
            description = "With --add, for a message whose id one of another name has.")
    @Nullable
    String sameId;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--profile", paramLabel = "NAME", description = "The site's profile by which a matrix is read.")
    @Nullable
    String profile;

    @Option(
            names = "--byte-order",
            paramLabel = "intel|motorola",
            description = "For a matrix that has no column for it.")
    @Nullable
    String byteOrder;

    @Option(
            names = "--motorola-start-bit",
            paramLabel = "msb|lsb",
            description = "For a matrix that says only Motorola.")
    @Nullable
    String motorolaStartBit;

    boolean needBus() {
        return add || base != null || whole || sameId != null;
    }

    Route reading(Route route) {
        return route.with("sheet", sheet)
                .with("profile", profile)
                .with("byteOrder", byteOrder)
                .with("motorolaStartBit", motorolaStartBit)
                .with("encoding", encoding)
                .with("language", language);
    }

    /** The bus is the one that has the release to merge against. */
    Route ontoBus(Api api, long busId, Route route, Path file) {
        return reading(route)
                .with("format", Input.formatOf(file))
                .with("mode", add ? "add" : null)
                .with("sameId", sameId)
                .with("baseReleaseId", base == null ? null : BusChoice.idOf(api, busId, "release", base))
                .with("whole", whole ? true : null)
                .with("fileName", file.getFileName());
    }

    /** Prints the warnings and findings, and answers the counts. */
    String report(Path file, JsonNode result) {
        PrintWriter err = command.commandLine().getErr();
        for (JsonNode warning : result.path("warnings")) {
            err.println(Diagnostics.of(file.toString(), "warning", warning));
        }
        for (JsonNode finding : result.path("findings")) {
            String label = "finding (%s, %s)"
                    .formatted(
                            finding.path("severity").asText(),
                            finding.path("rule").asText());
            err.println(Diagnostics.of(file.toString(), label, finding));
        }
        return Stream.of("created", "updated", "deleted", "unchanged")
                .map(count -> result.path(count).asLong() + " " + count)
                .collect(joining(", "));
    }
}
