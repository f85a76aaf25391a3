package org.canopy.cli.client;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate",
        description = "Merges old databases, one for each bus, into a site. Exits with 1 if rows were rejected.",
        sortOptions = false)
public final class MigrateCommand implements Callable<Integer> {
    private static final List<String> COUNTS = List.of("read", "created", "merged", "rejected", "skipped");

    private final Environment environment;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "MAPPING", description = "The mapping file.")
    Path mapping;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "SOURCE",
            description = "Access files, and folders of CSV files.")
    List<Path> sources;

    @Option(names = "--site", required = true, paramLabel = "CODE", description = "The site that gets the buses.")
    String site;

    @Option(names = "--bus", paramLabel = "NAME", description = "The name of the bus, if there is one source.")
    @Nullable
    String bus;

    @Option(names = "--dry-run", description = "Reports what would happen, and changes nothing.")
    boolean dryRun;

    @Option(names = "--only", split = ",", paramLabel = "TABLE", description = "Fills only these of Canopy's tables.")
    List<String> only = new ArrayList<>();

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
    @Nullable
    String reason;

    public MigrateCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        byte[] zip = packed();
        Api api = new Api(environment);
        Route route = new Route("sites/" + BusChoice.siteId(api, site) + "/migrate")
                .with("dryRun", dryRun ? true : null)
                .with("bus", bus);
        for (String table : only) {
            route = route.with("only", table);
        }
        return report(api.upload(route, zip, reason, "canopy"));
    }

    private byte[] packed() {
        Map<String, NamedFile> files = new LinkedHashMap<>();
        files.put(
                "",
                new NamedFile(
                        String.valueOf(mapping.getFileName()).replaceFirst("(?i)(\\.ya?ml)?$", ".yml"),
                        Input.of(mapping)));
        for (Path source : sources) {
            for (Path file : filesOf(source.toAbsolutePath().normalize())) {
                String name = (Files.isDirectory(source) || !isAccess(file)
                                ? requireNonNull(file.getParent()).getFileName() + "/"
                                : "")
                        + file.getFileName();
                if (files.put(name, new NamedFile(name, Input.of(file))) != null) {
                    throw new Failure("Two sources are named " + name + ". Rename one, since each becomes a bus.");
                }
            }
        }
        return Zip.pack(List.copyOf(files.values()));
    }

    private static List<Path> filesOf(Path source) {
        if (!Files.isDirectory(source)) {
            return List.of(source);
        }
        try (Stream<Path> files = Files.list(source)) {
            return files.filter(file -> isAccess(file) || file.toString().matches("(?i).*\\.(csv|tsv|txt)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Failure.at(source, e);
        }
    }

    private static boolean isAccess(Path file) {
        return file.toString().matches("(?i).*\\.(mdb|accdb)");
    }

    private int report(JsonNode result) {
        for (JsonNode remark : result.path("remarks")) {
            command.commandLine()
                    .getErr()
                    .println(Diagnostics.of(
                            Diagnostics.printable(remark.path("source").asText()),
                            remark.path("weight").asText(),
                            remark));
        }
        PrintWriter out = command.commandLine().getOut();
        out.println(line(COUNTS.stream(), "source -> table"));
        for (JsonNode table : result.path("tables")) {
            out.println(line(
                    COUNTS.stream().map(count -> table.path(count).asText()),
                    table.path("source").asText() + " -> " + table.path("table").asText()));
        }
        for (JsonNode target : result.path("buses")) {
            out.println(Diagnostics.printable(
                    target.path("source").asText() + " -> " + BusChoice.describe(environment, target)));
        }
        if (dryRun) {
            out.println("(dry run, nothing was saved)");
        }
        return result.path("tables")
                        .valueStream()
                        .anyMatch(table -> table.path("rejected").asInt() > 0)
                ? 1
                : 0;
    }

    private static String line(Stream<String> counts, String subject) {
        return counts.map("%8s "::formatted).collect(joining()) + " " + Diagnostics.printable(subject);
    }
}
