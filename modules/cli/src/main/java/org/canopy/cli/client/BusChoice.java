package org.canopy.cli.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that name a bus. */
final class BusChoice {
    @Option(names = "--bus", paramLabel = "NAME_OR_ID", description = "The bus.")
    @Nullable
    String bus;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--site", paramLabel = "CODE", description = "Its site, if several have a bus of that name.")
    @Nullable
    String site;

    void require() {
        if (bus == null) {
            throw new ParameterException(command.commandLine(), "Missing required option: '--bus=NAME_OR_ID'");
        }
    }

    /** A bus in an answer, with the address of its page if it has one yet. */
    static String describe(Environment environment, JsonNode bus) {
        return (bus.path("created").asBoolean() ? "new bus \"" : "bus \"")
                + bus.path("name").asText() + "\""
                + (bus.hasNonNull("id")
                        ? " "
                                + new Api(environment)
                                        .page("buses/" + bus.path("id").asLong())
                        : "");
    }

    /** Of a release or a node of the bus. */
    static long idOf(Api api, long busId, String kind, String name) {
        return api.list(new Route(kind + "s").with("busId", busId).with("name", name)).stream()
                .findFirst()
                .orElseThrow(() -> new Failure("The bus has no " + kind + " \"" + name + "\"."))
                .path("id")
                .asLong();
    }

    long id(Api api) {
        return id(api, requireNonNull(bus), site);
    }

    /** A name wins over an id, since a bus may be called "2". */
    static long id(Api api, String bus, @Nullable String site) {
        Route buses = new Route("buses").with("siteId", site == null ? null : siteId(api, site));
        List<JsonNode> found = api.list(buses.with("name", bus));
        if (found.isEmpty() && bus.matches("[0-9]{1,18}")) {
            found = api.list(buses.with("id", bus));
        }
        if (found.isEmpty()) {
            throw new Failure("There is no bus \"" + bus + "\"" + (site == null ? "." : " at the site " + site + "."));
        }
        if (found.size() > 1) {
            throw new Failure("Several sites have a bus \"" + bus + "\". Choose one with --site.");
        }
        return found.get(0).path("id").asLong();
    }

    static long siteId(Api api, String code) {
        return api.list(new Route("sites").with("code", code)).stream()
                .findFirst()
                .orElseThrow(() -> new Failure("There is no site \"" + code + "\"."))
                .path("id")
                .asLong();
    }
}
