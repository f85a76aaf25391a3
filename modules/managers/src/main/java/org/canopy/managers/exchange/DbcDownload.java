package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.formats.TextDecoder;
import org.canopy.formats.TextStyle;
import org.canopy.formats.Warnings;
import org.canopy.formats.dbc.DbcExport;
import org.canopy.formats.dbc.DbcWriter;
import org.canopy.managers.files.Encodings;

/** Writes a bus's DBC file in the right encoding. */
final class DbcDownload {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private DbcDownload() {}

    /**
     * cantools and CANdb++ read Windows-1252. A bus whose encoding is open is written in that where its text fits, except for
     * scripts that ask for the faithful export, which count on UTF-8.
     */
    static DbcExport of(Network network, Snapshot snapshot, ExportOptions options, Channel channel) {
        BusDto bus = snapshot.bus();
        Function<Charset, DbcExport> in = charset -> {
            TextStyle style = new TextStyle(
                    charset, bus.byteOrderMark() && charset.equals(Charset.forName(bus.encoding())), bus.crlf());
            return options.conforming()
                    ? DbcWriter.writeConforming(network, style, snapshot.edition())
                    : DbcWriter.write(network, style);
        };
        DbcExport usual =
                in.apply(requireNonNullElse(Encodings.named(options.encoding()), Charset.forName(bus.encoding())));
        if (options.encoding() != null || !bus.encodingOpen() || Encodings.isAscii(usual.content())) {
            return usual;
        }
        DbcExport windows = in.apply(WINDOWS);
        // A few texts look like another encoding once they are in this one.
        if (!windows.charset().equals(WINDOWS) || !textOf(windows).equals(textOf(usual))) {
            return usual;
        }
        return options.conforming() || channel == Channel.PAGE
                ? with(windows, Phrase.of("export.inWindows1252"))
                : with(usual, Phrase.of("export.notInWindows1252"));
    }

    private static String textOf(DbcExport export) {
        return TextDecoder.decode(export.content(), null, new Warnings()).text();
    }

    private static DbcExport with(DbcExport export, Phrase notice) {
        return new DbcExport(
                export.content(),
                export.charset(),
                Stream.concat(export.notices().stream(), Stream.of(notice)).toList());
    }
}
