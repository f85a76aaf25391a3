package org.canopy.formats.dbc;

import java.util.List;
import java.util.Map;
import org.canopy.can.check.Finding;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalKey;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.TextStyle;
import org.canopy.formats.Warning;

/** What was read from a DBC file. */
public final class DbcFile implements NetworkFile {
    /** Where a message and its signals stand. */
    record Lines(int message, Map<SignalKey, Integer> signals) {}

    private final Network network;
    private final TextStyle style;
    private final List<Warning> warnings;
    private final Map<CanId, Lines> lines;

    DbcFile(Network network, TextStyle style, List<Warning> warnings, Map<CanId, Lines> lines) {
        this.network = network;
        this.style = style;
        this.warnings = warnings;
        this.lines = lines;
    }

    public Network network() {
        return network;
    }

    public TextStyle style() {
        return style;
    }

    @Override
    public Network appliedTo(Network stored, boolean addOnly) {
        return addOnly ? stored.plus(network) : network;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public int lineOf(Finding finding) {
        Lines found = lines.get(finding.messageId());
        if (found == null) {
            return 0;
        }
        return finding.signals().stream()
                .mapToInt(signal -> found.signals().getOrDefault(signal, found.message()))
                .max()
                .orElse(found.message());
    }
}
