package org.canopy.cli.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "request",
        description = "Lists, creates and exports change requests.",
        synopsisSubcommandLabel = "COMMAND")
public final class RequestCommand {

    private RequestCommand() {}

    public static CommandLine of(Environment environment) {
        return new CommandLine(new RequestCommand())
                .addSubcommand(new Listing(environment))
                .addSubcommand(new CreateRequestCommand(environment))
                .addSubcommand(new Export(environment));
    }

    @Command(
            name = "list",
            description =
                    "Lists the open change requests, newest first: number, state, author and title, separated by tabs.",
            sortOptions = false)
    static final class Listing implements Runnable {

        private final Environment environment;

        @Spec
        CommandSpec command;

        @Mixin
        BusChoice bus;

        @Option(names = "--all", description = "Applied and closed ones too.")
        boolean all;

        Listing(Environment environment) {
            this.environment = environment;
        }

        @Override
        public void run() {
            Api api = new Api(environment);
            Route route = new Route("change-requests")
                    .with("busId", bus.bus == null ? null : bus.id(api))
                    .with("siteId", bus.site == null ? null : BusChoice.siteId(api, bus.site));
            for (JsonNode request : api.all(
                    all
                            ? route
                            : route.with("state", "draft")
                                    .with("state", "in-review")
                                    .with("state", "approved"))) {
                command.commandLine()
                        .getOut()
                        .println(Stream.of("id", "state", "author", "title")
                                .map(field -> Diagnostics.printable(
                                        request.path(field).asText()))
                                .collect(joining("\t")));
            }
        }
    }

    @Command(name = "export", description = "Writes a bus as an open change request proposes it.", sortOptions = false)
    static final class Export implements Runnable {

        private final Environment environment;

        @Parameters(paramLabel = "NUMBER", description = "The change request.")
        long number;

        @Mixin
        ExportChoices choices;

        Export(Environment environment) {
            this.environment = environment;
        }

        @Override
        public void run() {
            Api api = new Api(environment);
            JsonNode request = api.get(new Route("change-requests/" + number));
            String state = request.path("state").asText();
            if (state.equals("applied") || state.equals("closed")) {
                throw new Failure("Change request #" + number + " is " + state + ", and has no draft any more.");
            }
            long draft = request.path("draftBusId").asLong();
            choices.write(api, draft, new Route("buses/" + draft + "/export"));
        }
    }
}
