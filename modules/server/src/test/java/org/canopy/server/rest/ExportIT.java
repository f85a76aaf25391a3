package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.util.List;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;

class ExportIT extends OnOwnBus {
    @Test
    void aChangedFactorChangesOneLine() {
        importFile(PUMP);
        String before = export();

        admin.patch(routeOf("signals", "Pressure"), "{'factor': '0.25'}").expect(200);
        assertThat(export()).isNotEqualTo(before).isEqualTo(before.replace("(0.1,0)", "(0.25,0)"));
    }

    @Test
    void theNameOfTheBusCannotSteerTheDownload() {
        admin.patch(bus, "{'name': '../Tür \\'1\\'; a=%41'}").expect(200);

        assertThat(admin.get(bus + "/export").expect(200).header("Content-Disposition"))
                .isEqualTo(
                        "attachment; filename=\"_T_r _1__ a__41.dbc\"; filename*=UTF-8''_T%C3%BCr%20_1_%3B%20a%3D%2541.dbc");
    }

    @Test
    void encodingAndLanguageCanBeChosen() {
        importFile(PUMP);
        admin.patch(routeOf("signals", "Pressure"), "{'description': {'de': 'Größe'}}")
                .expect(200);

        Answer file =
                admin.get(bus + "/export?encoding=windows-1252&language=de").expect(200);
        assertThat(file.header("Content-Type")).endsWith("charset=windows-1252");
        assertThat(new String(file.bytes(), ISO_8859_1)).contains("\"Größe\"").doesNotContain("outlet");
    }

    @Test
    void eachRepairOfTheConformingExportIsANotice() {
        importFile(PUMP.replace("256", "4096").replace("496", "4097"));

        Answer file = admin.with("Accept-Language", "de")
                .get(bus + "/export?conforming=true")
                .expect(200);
        assertThat(file.body()).contains("BO_ 2147487744 PumpState");
        assertThat(file.response().headers().allValues("Canopy-Notice"))
                .hasSize(2)
                .allMatch(notice -> notice.matches("\\p{Graph}+")
                        && URLDecoder.decode(notice, UTF_8).contains("Botschaft Pump"));
        assertThat(admin.get(bus + "/export").header("Canopy-Notice")).isEmpty();
    }

    @Test
    void whatIsNotOfferedIsRefused() {
        for (String query : List.of("format=pdf", "nodeId=x", "releaseId=x", "revision=x", "conforming=yes")) {
            admin.get(bus + "/export?" + query).expect(400, query.replaceFirst("=.*", ""));
        }
        admin.get(bus + "/export?encoding=runes").expect(422, "encoding");
        admin.get(bus + "/export?encoding=a%0D%0Ab").expect(422, "encoding");
        admin.get("signals/export?format=dbc").expect(400, "format");
    }
}
