package org.canopy.formats.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.canopy.can.network.Limits;
import org.canopy.formats.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest {
    @Test
    void filesComeBackInTheirOrder() {
        assertThat(unpack(zip("pump.csv", "Größe.csv", "泵.csv")))
                .extracting(NamedFile::name, file -> new String(file.content(), UTF_8))
                .containsExactly(
                        tuple("pump.csv", "pump.csv"), tuple("Größe.csv", "Größe.csv"), tuple("泵.csv", "泵.csv"));
    }

    @Test
    void theTimeZoneChangesNoByte() {
        TimeZone before = TimeZone.getDefault();
        byte[] here = zip("a.csv");
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
            assertThat(zip("a.csv")).isEqualTo(here);
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void whatIsNoZipOrIsAWorkbookStaysAsItIs() {
        for (byte[] content :
                List.of(new byte[0], "PK,1".getBytes(UTF_8), zip("xl/workbook.xml", "[Content_Types].xml"))) {
            NamedFile upload = new NamedFile("upload", content);
            assertThat(Zip.unpack(upload)).containsExactly(upload);
        }
    }

    @Test
    void foldersAndWhatDesktopsLeaveInThemAreDropped() {
        assertThat(unpack(zip("a/", "a/b.csv", "..\\c.csv", "__MACOSX/a/._b.csv", "a/.DS_Store", "Thumbs.db")))
                .extracting(NamedFile::name)
                .containsExactly("b.csv", "c.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "UTF-8"})
    void namesAreReadAsWindowsAndMacOsWriteThem(String encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ISO_8859_1)) {
            zip.putNextEntry(new ZipEntry(new String("Größe.csv".getBytes(Charset.forName(encoding)), ISO_8859_1)));
        }

        assertThat(unpack(bytes.toByteArray())).extracting(NamedFile::name).containsExactly("Größe.csv");
    }

    @Test
    void aZipWithoutFilesIsRefused() {
        assertRefused(zip(), "The zip holds no files.");
        assertRefused(zip("a/", "a/Thumbs.db"), "The zip holds no files.");
    }

    @Test
    void aZipInAZipIsRefused() {
        assertRefused(
                Zip.pack(List.of(new NamedFile("inner.zip", zip("a.csv")))), "inner.zip in the zip is itself a zip");
    }

    @Test
    void anEncryptedZipIsRefused() {
        byte[] zip = zip("a.csv");
        int flags = 6;
        zip[flags] |= 1;

        assertRefused(zip, "The zip is encrypted.");
    }

    @Test
    void aZipIsRefusedWhereverItIsCutOff() {
        byte[] whole = zip("a.csv", "b.csv");
        for (int length = 4; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "The zip is cut off or damaged");
        }
    }

    @Test
    void aZipHoldsAtMostAThousandFiles() {
        assertThat(unpack(copies(1_000, 1))).hasSize(1_000);
        assertRefused(copies(1_001, 1), "The zip holds more than 1000 files.");
    }

    @Test
    void aZipThatUnpacksTooLargeIsRefused() {
        assertRefused(copies(1, Limits.FILE_BYTES + 1), "0.csv in the zip is larger than 50 MB.");
        assertRefused(copies(501, 1 << 20), "The zip unpacks to more than 500 MB.");
    }

    private static byte[] copies(int count, int size) {
        byte[] content = new byte[size];
        return Zip.pack(IntStream.range(0, count)
                .mapToObj(number -> new NamedFile(number + ".csv", content))
                .toList());
    }

    private static byte[] zip(String... names) {
        return Zip.pack(Stream.of(names)
                .map(name -> new NamedFile(name, name.getBytes(UTF_8)))
                .toList());
    }

    private static List<NamedFile> unpack(byte[] zip) {
        return Zip.unpack(new NamedFile("upload.zip", zip));
    }

    private static void assertRefused(byte[] zip, String message) {
        assertThatThrownBy(() -> unpack(zip))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(message);
    }
}
