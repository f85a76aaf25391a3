package org.canopy.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canopy.can.check.BusChecks;
import org.canopy.can.check.BusProfile;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.check.Severity;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.Network;
import org.canopy.can.timing.BitRates;
import org.canopy.cli.client.Diagnostics;
import org.canopy.cli.common.Failure;
import org.canopy.formats.dbc.DbcFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description =
                "Lists the findings of DBC files, with no server. Exits with 1 if there is an error, and with 2 if a file cannot be read.",
        sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
    private static final int FAULTY = 1;

    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files.")
    List<Path> files;

    @Option(
            names = "--fail-on",
            paramLabel = "LEVEL",
            description = "error (the default), warning or hint: the least that makes it exit with 1.")
    Severity failOn = Severity.ERROR;

    @Option(
            names = "--ignore",
            paramLabel = "RULE",
            split = ",",
            description = "Leaves out these rules, such as no-receiver.")
    List<String> ignored = new ArrayList<>();

    @Option(
            names = "--bit-rate",
            paramLabel = "BITS",
            description = "In bit/s, for checking deadlines. By default the file's attribute Baudrate.")
    @Nullable
    Integer bitRate;

    @Option(names = "--data-bit-rate", paramLabel = "BITS", description = "That of CAN FD's data phase.")
    @Nullable
    Integer dataBitRate;

    @Option(names = "--id-bits", paramLabel = "11|29", description = "Allows only ids of this length.")
    @Nullable
    Integer idBits;

    @Mixin
    DbcInput input;

    @Override
    public Integer call() {
        List<String> rules = Stream.of(Rule.values()).map(Rule::code).toList();
        require(rules.containsAll(ignored), "--ignore takes " + String.join(", ", rules));
        require(Stream.of(bitRate, dataBitRate).allMatch(rate -> rate == null || rate > 0), "A bit rate is above 0");
        require(idBits == null || idBits == 11 || idBits == 29, "--id-bits takes 11 or 29");
        return files.stream().mapToInt(this::check).max().orElseThrow();
    }

    private int check(Path file) {
        PrintWriter out = command.commandLine().getOut();
        try {
            DbcFile dbc = input.read(file, out);
            List<Finding> findings = BusChecks.of(dbc.network(), profileOf(dbc.network())).stream()
                    .filter(finding -> !ignored.contains(finding.rule().code()))
                    .sorted(Comparator.comparingInt(dbc::lineOf))
                    .toList();
            for (Finding finding : findings) {
                out.println(Diagnostics.of(
                        file.toString(),
                        dbc.lineOf(finding),
                        finding.rule().severity().name().toLowerCase(Locale.ROOT),
                        finding.message() + " [" + finding.rule().code() + "]"));
            }
            Stream<Severity> severities = Stream.concat(
                    findings.stream().map(finding -> finding.rule().severity()),
                    dbc.warnings().stream().map(warning -> Severity.WARNING));
            return severities.anyMatch(severity -> severity.compareTo(failOn) <= 0) ? FAULTY : 0;
        } catch (Failure e) {
            command.commandLine().getErr().println(e.getMessage());
            return DbcInput.TROUBLE;
        }
    }

    private BusProfile profileOf(Network network) {
        Optional<BitRates> stated = BitRates.statedBy(network.definitions());
        BitRates rates = bitRate != null || stated.isPresent()
                ? stated.orElse(BitRates.USUAL).with(bitRate, dataBitRate)
                : null;
        return new BusProfile(
                !Objects.equals(idBits, 29),
                !Objects.equals(idBits, 11),
                true,
                rates,
                Map.of(),
                J1939.isStatedBy(network.definitions()));
    }

    private void require(boolean met, String usage) {
        if (!met) {
            throw new ParameterException(command.commandLine(), usage);
        }
    }
}
