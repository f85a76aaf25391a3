package org.canopy.cli.client;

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

    @Mixin
    ExportChoices choices;

    @Option(names = "--release", paramLabel = "NAME", description = "The bus as it was released.")
    @Nullable
    String release;

    @Option(names = "--revision", paramLabel = "NUMBER", description = "The bus as it was after this revision.")
    @Nullable
    Long revision;

    public ExportCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        bus.require();
        Api api = new Api(environment);
        long busId = bus.id(api);
        choices.write(
                api,
                busId,
                new Route("buses/" + busId + "/export")
                        .with("releaseId", release == null ? null : BusChoice.idOf(api, busId, "release", release))
                        .with("revision", revision));
    }
}
