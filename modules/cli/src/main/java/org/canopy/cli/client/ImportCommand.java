package org.canopy.cli.client;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = {
            "Makes a bus equal to a DBC file or a communication matrix.",
            "Without --bus, each network goes onto the bus of --site that is named like its file or sheet."
        },
        sortOptions = false)
public final class ImportCommand implements Runnable {

    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "DBC files, matrices (xlsx, xls, csv), and without --bus also zips and folders.")
    List<Path> files;

    @Mixin
    BusChoice bus;

    @Option(names = "--create", description = "Creates the buses that the site lacks.")
    boolean create;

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

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
    @Nullable
    String reason;

    public ImportCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        if (bus.bus != null) {
            require(
                    files.size() == 1 && !create,
                    "--bus takes one file, and no --create. Leave it out to name the buses after the files.");
            ontoBus(files.get(0));
            return;
        }
        require(
                bus.site != null,
                "Name the bus with --bus, or with --site the site whose buses are named like the files.");
        require(!add && base == null && !whole && sameId == null, "--add, --same-id, --base and --whole need --bus.");
        Api api = new Api(environment);
        Route route = new Route("sites/" + BusChoice.siteId(api, requireNonNull(bus.site)) + "/import")
                .with("mode", create ? "both" : "update");
        List<NamedFile> all = files.stream().flatMap(Input::filesAt).toList();
        // One request is one revision, so that a fault in one file leaves all buses as they were.
        NamedFile upload =
                all.size() == 1 ? all.get(0) : new NamedFile(all.size() + " files.zip", Zip.pack(Input.unzipped(all)));
        JsonNode result =
                api.upload(withReading(route).with("fileName", upload.name()), upload.content(), reason, "canopy");
        result.path("warnings")
                .forEach(warning ->
                        command.commandLine().getErr().println(Diagnostics.of("canopy", "warning", warning)));
        PrintWriter out = command.commandLine().getOut();
        for (JsonNode imported : result.path("buses")) {
            out.println(Diagnostics.printable("%s (messages: %d, signals: %d) -> %s"
                    .formatted(
                            imported.path("source").asText(),
                            imported.path("messages").asInt(),
                            imported.path("signals").asInt(),
                            BusChoice.describe(environment, imported))));
        }
        if (dryRun) {
            out.println("(dry run, nothing was saved)");
        }
    }

    private void ontoBus(Path file) {
        byte[] content = Input.of(file);
        Api api = new Api(environment);
        Route route = withReading(bus.route(api, "import"))
                .with("format", Input.formatOf(file))
                .with("mode", add ? "add" : null)
                .with("sameId", sameId)
                .with("baseReleaseId", base == null ? null : bus.idOf(api, "release", base))
                .with("whole", whole ? true : null)
                .with("fileName", file.getFileName());
        report(file, api.upload(route, content, reason, file.toString()));
    }

    private Route withReading(Route route) {
        return route.with("sheet", sheet)
                .with("profile", profile)
                .with("byteOrder", byteOrder)
                .with("motorolaStartBit", motorolaStartBit)
                .with("encoding", encoding)
                .with("language", language)
                .with("dryRun", dryRun ? true : null);
    }

    private void require(boolean usage, String otherwise) {
        if (!usage) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }

    private void report(Path file, JsonNode result) {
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
