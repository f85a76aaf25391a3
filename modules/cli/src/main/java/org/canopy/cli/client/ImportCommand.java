package org.canopy.cli.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Makes a bus equal to a DBC file or a communication matrix.",
        sortOptions = false)
public final class ImportCommand implements Runnable {

    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The file. One that ends in xlsx or csv is a matrix.")
    Path file;

    @Mixin
    BusChoice bus;

    @Option(names = "--dry-run", description = "Reports what would change, and changes nothing.")
    boolean dryRun;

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
            names = "--motorola-start-bit",
            paramLabel = "msb|lsb",
            description = "For a matrix that says only Motorola.")
    @Nullable
    String motorolaStartBit;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
    @Nullable
    String reason;

    public ImportCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        byte[] content = Input.of(file);
        Api api = new Api(environment);
        Route route = bus.route(api, "import")
                .with("format", Input.formatOf(file))
                .with("motorolaStartBit", motorolaStartBit)
                .with("dryRun", dryRun ? true : null)
                .with("mode", add ? "add" : null)
                .with("baseReleaseId", base == null ? null : bus.idOf(api, "release", base))
                .with("whole", whole ? true : null)
                .with("encoding", encoding)
                .with("language", language)
                .with("fileName", file.getFileName());
        report(api.upload(route, content, reason, file.toString()));
    }

    private void report(JsonNode result) {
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
        String counts = Stream.of("created", "updated", "deleted", "unchanged")
                .map(count -> result.path(count).asLong() + " " + count)
                .collect(joining(", "));
        command.commandLine().getOut().println(dryRun ? counts + " (dry run, nothing was saved)" : counts);
    }
}
