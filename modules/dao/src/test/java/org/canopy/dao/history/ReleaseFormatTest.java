package org.canopy.dao.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.canopy.can.Edition;
import org.canopy.can.network.ByteOrder;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.PinFunctionDto;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.dto.hardware.ProgrammingCategoryDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.junit.jupiter.api.Test;

/** Releases are kept for ever. format-1.json must stay readable, and is never written again. */
class ReleaseFormatTest {

    private static final Map<String, RecordType<? extends Dto>> TABLES = Stream.<Class<? extends Dto>>of(
                    BusDto.class,
                    BusTypeDto.class,
                    ConnectorDto.class,
                    ConnectorFunctionDto.class,
                    CycleDto.class,
                    ErrorCodeDto.class,
                    FunctionCodeDto.class,
                    HardwareModuleDto.class,
                    HardwarePinDto.class,
                    IdentifierSlotDto.class,
                    LanguageDto.class,
                    MeasurementDto.class,
                    MessageDto.class,
                    NodeDto.class,
                    ParameterDto.class,
                    PinFunctionDto.class,
                    PinLabelDto.class,
                    ProgrammingCategoryDto.class,
                    SignalDto.class,
                    SignalTypeDto.class,
                    SiteDto.class,
                    SoftwareModuleDto.class,
                    SoftwarePinDto.class)
            .<RecordType<? extends Dto>>map(RecordType::of)
            .collect(toMap(RecordType::name, Function.identity()));

    @Test
    void everyFieldOfTheFirstFormatIsStillRead() throws Exception {
        String json = firstFormat();
        Snapshot release = ReleaseFormat.read(frozen(json), TABLES::get);

        JsonNode rewritten = new ObjectMapper()
                .readTree(new GZIPInputStream(new java.io.ByteArrayInputStream(
                        ReleaseFormat.write(release).content())));
        new ObjectMapper().readTree(json).get("tables").forEachEntry((table, records) -> {
            for (int index = 0; index < records.size(); index++) {
                assertThat(rewritten.get("tables").get(table).get(index).properties())
                        .as(table)
                        .containsAll(records.get(index).properties());
            }
        });
        assertThat(release.tables()).hasSameSizeAs(TABLES.values());
    }

    @Test
    void aFieldThatAnOlderReleaseLacksHasItsInitialValue() throws Exception {
        String without = firstFormat().replace("\"byteOrder\":\"motorola\",", "");

        assertThat(without).isNotEqualTo(firstFormat());
        assertThat(ReleaseFormat.read(frozen(without), TABLES::get).all(RecordType.of(SignalDto.class)))
                .extracting(SignalDto::byteOrder)
                .containsOnly(ByteOrder.INTEL);
    }

    @Test
    void aReleaseKeepsTheEditionThatItWasMadeIn() throws Exception {
        Snapshot first = ReleaseFormat.read(frozen(firstFormat()), TABLES::get);

        assertThat(first.edition()).isEqualTo(Edition.FIRST);
        assertThat(first.bus().encodingOpen()).isFalse();
        assertThat(ReleaseFormat.read(ReleaseFormat.write(new Snapshot(first.records())), TABLES::get)
                        .edition())
                .isEqualTo(Edition.CURRENT);
    }

    @Test
    void aDamagedOrNewerReleaseIsRefused() throws Exception {
        ReleaseFormat.Frozen newer = frozen(firstFormat().replace("\"format\":1", "\"format\":2"));
        ReleaseFormat.Frozen damaged =
                new ReleaseFormat.Frozen(frozen(firstFormat()).hash(), newer.content());

        assertThatThrownBy(() -> ReleaseFormat.read(newer, TABLES::get)).hasMessageContaining("format 2");
        assertThatThrownBy(() -> ReleaseFormat.read(damaged, TABLES::get)).hasMessageContaining("damaged");
    }

    private static String firstFormat() throws IOException {
        try (InputStream file = ReleaseFormatTest.class.getResourceAsStream("/format-1.json")) {
            return new String(file.readAllBytes(), UTF_8);
        }
    }

    private static ReleaseFormat.Frozen frozen(String json) throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(json.getBytes(UTF_8));
        }
        return new ReleaseFormat.Frozen(
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(json.getBytes(UTF_8))),
                packed.toByteArray());
    }
}
