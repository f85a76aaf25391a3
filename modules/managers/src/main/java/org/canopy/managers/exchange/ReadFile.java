package org.canopy.managers.exchange;

import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Values;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.managers.files.FileFaults;

/**
 * A file that is ready to go onto a bus.
 *
 * @param languages the preferred one is that in which its comments are expected
 */
record ReadFile(String name, NetworkFile content, LanguageChoice languages, boolean addOnly) {
    static final Phrase REFUSED = Phrase.of("import.refused");

    /** What a network is to become. */
    Network appliedTo(Network network) {
        return FileFaults.refusedAs(REFUSED, () -> content.appliedTo(network, addOnly));
    }

    /** How it was saved, in the fields of a bus. Only a DBC file says. */
    Values style() {
        return content instanceof DbcFile dbc
                ? Values.of("encoding", dbc.style().charset().name())
                        .with("byteOrderMark", dbc.style().byteOrderMark())
                        .with("crlf", dbc.style().crlf())
                : Values.NONE;
    }
}
