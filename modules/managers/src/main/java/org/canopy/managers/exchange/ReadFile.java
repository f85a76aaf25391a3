package org.canopy.managers.exchange;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.canopy.can.diff.Side;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dao.network.FileStyle;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.formats.TextStyle;
import org.canopy.formats.dbc.DbcFile;
import org.jspecify.annotations.Nullable;

/**
 * A file that is ready to go onto a bus, from a user who may put it there.
 *
 * @param languages the preferred one is that of the file's comments
 */
record ReadFile(
        WorkContext context,
        BusDto bus,
        String name,
        DbcFile dbc,
        LanguageChoice languages,
        boolean addOnly,
        @Nullable Base base) {

    /** The release that the file was made from, and what the user has chosen so far. */
    record Base(String release, Network network, Map<String, Side> choices) {}

    long busId() {
        return bus.id();
    }

    /** What the stored network is to become. */
    Network appliedTo(Network stored) {
        return addOnly ? withinLimits(stored.plus(dbc.network())) : dbc.network();
    }

    /** Each file keeps the limits. A sum must too, or its export could not be read again. */
    static Network withinLimits(Network sum) {
        IntSummaryStatistics signals = sum.messages().stream()
                .mapToInt(message -> message.signals().size())
                .summaryStatistics();
        if (sum.nodes().size() > Limits.NODES
                || sum.messages().size() > Limits.MESSAGES
                || signals.getSum() > Limits.SIGNALS
                || signals.getMax() > Limits.SIGNALS_IN_MESSAGE) {
            throw new InvalidException(
                    Phrase.of(
                            "import.busFull", Limits.NODES, Limits.MESSAGES, Limits.SIGNALS, Limits.SIGNALS_IN_MESSAGE),
                    List.of());
        }
        return sum;
    }

    FileStyle style() {
        TextStyle style = dbc.style();
        return new FileStyle(style.charset().name(), style.byteOrderMark(), style.crlf());
    }
}
