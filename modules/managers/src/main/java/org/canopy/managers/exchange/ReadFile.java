package org.canopy.managers.exchange;

import java.util.Map;
import java.util.Optional;
import org.canopy.can.diff.Side;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dao.network.FileStyle;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.formats.NetworkFile;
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
        NetworkFile content,
        LanguageChoice languages,
        boolean addOnly,
        @Nullable Base base) {

    static final Phrase REFUSED = Phrase.of("import.refused");

    /** The release that the file was made from, and what the user has chosen so far. */
    record Base(String release, Network network, Map<String, Side> choices) {}

    long busId() {
        return bus.id();
    }

    /** What a network is to become. */
    Network appliedTo(Network network) {
        return BusLimits.within(FileFaults.refusedAs(REFUSED, () -> content.appliedTo(network, addOnly)));
    }

    /** Only a DBC file has one. */
    Optional<FileStyle> style() {
        return content instanceof DbcFile dbc
                ? Optional.of(new FileStyle(
                        dbc.style().charset().name(),
                        dbc.style().byteOrderMark(),
                        dbc.style().crlf()))
                : Optional.empty();
    }
}
