package org.canopy.formats.dbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.formats.TextStyle;

/** Shorthand for tests. */
final class Dbc {
    static final TextStyle LF = new TextStyle(UTF_8, false, false);

    private Dbc() {}

    static DbcFile read(String text) {
        return DbcReader.read(text.getBytes(UTF_8), null);
    }

    static String write(Network network) {
        return new String(DbcWriter.write(network, LF).content(), UTF_8);
    }

    static String sample() {
        try (InputStream in = Dbc.class.getResourceAsStream("pump.dbc")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Message message(DbcFile file, int index) {
        return file.network().messages().get(index);
    }

    static Signal signal(DbcFile file, int index) {
        return message(file, 0).signals().get(index);
    }

    static List<String> warnings(DbcFile file) {
        return file.warnings().stream()
                .map(warning -> warning.line() + " " + warning.message().key())
                .toList();
    }

    static void assertRoundTrip(DbcFile file) {
        DbcExport export = DbcWriter.write(file.network(), file.style());
        DbcFile again = DbcReader.read(export.content(), export.charset());
        assertThat(again.network()).isEqualTo(file.network());
        assertThat(DbcWriter.write(again.network(), again.style()).content()).isEqualTo(export.content());
    }
}
