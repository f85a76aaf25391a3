package org.canopy.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a bus is written, and where to. */
final class ExportChoices {

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file. Standard output by default.")
    @Nullable
    Path output;

    @Option(names = "--format", paramLabel = "dbc|xlsx|csv|html", description = "By default that of the file's ending.")
    @Nullable
    String format;

    @Option(names = "--profile", paramLabel = "NAME", description = "Writes a matrix in the layout of this profile.")
    @Nullable
    String profile;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding.")
    @Nullable
    String encoding;

    @Option(names = "--language", paramLabel = "TAG", description = "The language of the comments.")
    @Nullable
    String language;

    @Option(names = "--node", paramLabel = "NAME", description = "Only what this node sends and receives.")
    @Nullable
    String node;

    @Option(names = "--variant", paramLabel = "NAME", description = "Only what this variant of the bus's vehicle has.")
    @Nullable
    String variant;

    @Option(names = "--conforming", description = "Writes a file that strict tools accept.")
    boolean conforming;

    void write(Api api, long busId, Route export) {
        Route route = export.with("format", format != null ? format : output == null ? "dbc" : formatOf(output))
                .with("profile", profile)
                .with("nodeId", node == null ? null : BusChoice.idOf(api, busId, "node", node))
                .with("variantId", variant == null ? null : variantId(api, busId, variant))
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

    /** A bus may be in several vehicles, so the name may also be given as VEHICLE/VARIANT. */
    private static long variantId(Api api, long busId, String name) {
        JsonNode bus = api.get(new Route("buses/" + busId));
        List<Long> found = new ArrayList<>();
        for (JsonNode vehicle : api.list(
                new Route("vehicles").with("busIds", bus.path("draftOf").asLong(busId)))) {
            String prefix = vehicle.path("name").asText() + "/";
            api.list(new Route("variants")
                            .with("vehicleId", vehicle.path("id").asLong())
                            .with("name", name.startsWith(prefix) ? name.substring(prefix.length()) : name))
                    .forEach(variant -> found.add(variant.path("id").asLong()));
        }
        if (found.size() != 1) {
            throw new Failure(
                    found.isEmpty()
                            ? "No vehicle with this bus has a variant \"" + name + "\"."
                            : "Several vehicles with this bus have a variant \"" + name
                                    + "\". Write it as VEHICLE/VARIANT.");
        }
        return found.get(0);
    }

    /** A name without an ending, such as that of a pipe, promises nothing. */
    private static String formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String ending = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "dbc";
        return switch (ending) {
            case "dbc", "xlsx", "csv", "html" -> ending;
            case "htm" -> "html";
            default ->
                throw new Failure(file + ": Canopy does not write ." + ending
                        + " files. Use the ending dbc, xlsx, csv or html, or choose with --format.");
        };
    }
}
