package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.formats.dbc.DbcFile;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.dbc.DbcWriter;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes a folder of other people's DBC files in and out through the server and its database. */
@EnabledIfSystemProperty(named = "canopy.corpus", matches = ".+")
class CorpusIT extends OnOwnBus {
    static List<Path> files() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(System.getProperty("canopy.corpus")))) {
            return paths.filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".dbc"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileComesBackWhole(Path file) throws IOException {
        byte[] original = Files.readAllBytes(file);
        admin.upload(bus + "/import", original).expect(200);
        byte[] first = admin.get(bus + "/export").expect(200).bytes();

        DbcFile read = DbcReader.read(original, null);
        assertThat(first)
                .as("what the database gives back")
                .isEqualTo(DbcWriter.write(read.network(), read.style()).content());
        assertThat(revisionsWrittenBy(() -> List.of(original, first).forEach(this::importWithoutChange)))
                .isZero();

        String other = "buses/" + admin.create("buses", "{'siteId': ?, 'name': 'Second'}", siteId);
        admin.upload(other + "/import", first).expect(200);
        assertThat(admin.get(other + "/export").bytes())
                .as("the second round trip")
                .isEqualTo(first);
    }

    private void importWithoutChange(byte[] file) {
        admin.upload(bus + "/import", file)
                .expect(200)
                .has("/created", "0")
                .has("/updated", "0")
                .has("/deleted", "0");
    }
}
