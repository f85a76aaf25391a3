package org.canopy.cli.client;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.canopy.cli.common.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description =
                "Writes a bus as a DBC file, into an xlsx or csv file as a matrix, or into an html file as a handbook.",
        sortOptions = false)
public final class ExportCommand implements Runnable {
    private final Environment environment;

    @Spec
    CommandSpec command;

    @Mixin
    BusChoice bus;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file. Standard output by default.")
    @Nullable
    Path output;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding.")
    @Nullable
    String encoding;

    @Option(names = "--language", paramLabel = "TAG", description = "The language of the comments.")
    @Nullable
    String language;

    @Option(names = "--node", paramLabel = "NAME", description = "Only what this node sends and receives.")
    @Nullable
    String node;

    @Option(names = "--release", paramLabel = "NAME", description = "The bus as it was released.")
    @Nullable
    String release;

    @Option(names = "--revision", paramLabel = "NUMBER", description = "The bus as it was after this revision.")
    @Nullable
    Long revision;

    @Option(names = "--conforming", description = "Writes a file that strict tools accept.")
    boolean conforming;

    public ExportCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Api api = new Api(environment);
        Route route = bus.route(api, "export")
                .with("format", output == null ? "dbc" : Input.formatOf(output))
                .with("nodeId", node == null ? null : bus.idOf(api, "node", node))
                .with("releaseId", release == null ? null : bus.idOf(api, "release", release))
                .with("revision", revision)
                .with("encoding", encoding)
                .with("language", language)
                .with("conforming", conforming ? true : null);
        HttpResponse<byte[]> response = api.send(api.request(route), "canopy");
        for (String notice : response.headers().allValues("Canopy-Notice")) {
            command.commandLine().getErr().println("notice: " + Diagnostics.printable(Route.decode(notice)));
        }
        if (output == null) {
            Output.toStandardOutput(response.body());
        } else {
            Output.toFile(output, response.body());
        }
    }
}
