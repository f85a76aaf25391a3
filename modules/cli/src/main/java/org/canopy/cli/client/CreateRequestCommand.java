package org.canopy.cli.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "create",
        description =
                "Starts a change request that makes a bus equal to a file, or merges the file. Prints its number.",
        sortOptions = false)
final class CreateRequestCommand implements Runnable {

    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A DBC file or a matrix.")
    Path file;

    @Mixin
    BusChoice bus;

    @Option(names = "--title", paramLabel = "TEXT", description = "By default the name of the file.")
    @Nullable
    String title;

    @Option(names = "--description", paramLabel = "TEXT", description = "What it is for.")
    String description = "";

    @Option(names = "--submit", description = "Submits it for review at once.")
    boolean submit;

    @Mixin
    ImportChoices choices;

    CreateRequestCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        bus.require();
        byte[] content = Input.of(file);
        Api api = new Api(environment);
        long busId = bus.id(api);
        JsonNode request = api.post(
                new Route("change-requests"),
                Map.of(
                        "busId",
                        busId,
                        "title",
                        requireNonNullElse(title, String.valueOf(file.getFileName())),
                        "description",
                        description));
        String own = "change-requests/" + request.path("id").asLong();
        PrintWriter err = command.commandLine().getErr();
        try {
            Route route = choices.ontoBus(
                    api, busId, new Route("buses/" + request.path("draftBusId").asLong() + "/import"), file);
            err.println(choices.report(file, api.upload(route, content, null, file.toString())));
        } catch (Failure e) {
            // An empty request would be of no use to anyone.
            api.post(new Route(own + "/close"), Map.of("comment", "The file could not be imported."));
            throw e;
        }
        if (submit) {
            api.post(new Route(own + "/submit"), Map.of());
        }
        err.println(api.page(own));
        command.commandLine().getOut().println(request.path("id").asLong());
    }
}
