package org.canopy.cli.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code canopy diff} asks the server what has changed on a bus. */
public final class BusDiff {

    /** A difference in words. */
    public record Line(String text, boolean breaking, boolean rename, List<String> receivers) {}

    @Option(
            names = "--bus",
            paramLabel = "NAME_OR_ID",
            description = "Compares this bus on the server, in place of two files.")
    @Nullable
    String bus;

    @Option(names = "--site", paramLabel = "CODE", description = "Its site, if several have a bus of that name.")
    @Nullable
    String site;

    @Option(names = "--since", paramLabel = "RELEASE", description = "The release that the bus is compared with.")
    @Nullable
    String since;

    @Option(
            names = "--node",
            paramLabel = "NAME",
            description = "Only what this node sends or receives. Breaking is what breaks this node.")
    @Nullable
    String node;

    public boolean isAsked() {
        return Stream.of(bus, site, since, node).anyMatch(Objects::nonNull);
    }

    public boolean isComplete() {
        return bus != null && since != null;
    }

    public List<Line> lines(Environment environment) {
        Api api = new Api(environment);
        long busId = BusChoice.id(api, requireNonNull(bus), site);
        Route route = new Route("buses/" + busId + "/diff")
                .with("fromReleaseId", BusChoice.idOf(api, busId, "release", requireNonNull(since)))
                .with("node", node);
        return api.all(route).stream()
                .map(line -> new Line(
                        line.path("message").asText(),
                        line.path("breaking").asBoolean(),
                        line.path("change").asText().equals("renamed"),
                        line.path("nodes").valueStream().map(JsonNode::asText).toList()))
                .toList();
    }
}
