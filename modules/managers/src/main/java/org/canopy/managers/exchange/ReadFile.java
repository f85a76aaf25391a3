package org.canopy.managers.exchange;

import java.util.IntSummaryStatistics;
import java.util.List;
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

/**
 * A file that is ready to go onto a bus, from a user who may put it there.
 *
 * @param languages the preferred one is that of the file's comments
 */
record ReadFile(WorkContext context, BusDto bus, String name, DbcFile dbc, LanguageChoice languages, boolean addOnly) {

    long busId() {
        return bus.id();
    }

    /** What the stored network is to become. */
    Network appliedTo(Network stored) {
        if (!addOnly) {
            return dbc.network();
        }
        // Each file keeps the limits. Their sum must too, or its export could not be read again.
        Network sum = stored.plus(dbc.network());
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
