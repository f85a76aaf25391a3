package org.canopy.cli.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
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

    @Mixin
    ImportChoices choices;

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
        require(!choices.needBus(), "--add, --same-id, --base and --whole need --bus.");
        Api api = new Api(environment);
        Route route = new Route("sites/" + BusChoice.siteId(api, requireNonNull(bus.site)) + "/import")
                .with("mode", create ? "both" : "update");
        List<NamedFile> all = files.stream().flatMap(Input::filesAt).toList();
        // One request is one revision, so that a fault in one file leaves all buses as they were.
        NamedFile upload =
                all.size() == 1 ? all.get(0) : new NamedFile(all.size() + " files.zip", Zip.pack(Input.unzipped(all)));
        JsonNode result = api.upload(
                choices.reading(route).with("dryRun", dryRun ? true : null).with("fileName", upload.name()),
                upload.content(),
                reason,
                "canopy");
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
        long busId = bus.id(api);
        Route route = choices.ontoBus(api, busId, new Route("buses/" + busId + "/import"), file)
                .with("dryRun", dryRun ? true : null);
        String counts = choices.report(file, api.upload(route, content, reason, file.toString()));
        command.commandLine().getOut().println(dryRun ? counts + " (dry run, nothing was saved)" : counts);
    }

    private void require(boolean usage, String otherwise) {
        if (!usage) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }
}
