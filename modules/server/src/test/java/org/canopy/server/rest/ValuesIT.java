package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ValuesIT extends OnOwnBus {
    private String signal;

    @BeforeEach
    void importPump() {
        importFile(PUMP);
        signal = routeOf("signals", "Temperature");
    }

    @Test
    void decimalsStayExactAsStringsAndAsNumbers() {
        Map<String, String> written = Map.of(
                "0.1000000000000000000000000001", "0.1000000000000000000000000001",
                "18446744073709551615", "18446744073709551615",
                "2.7e4161", "2.7E+4161",
                "1.50", "1.5",
                "100.0", "100");
        written.forEach((given, canonical) -> {
            admin.patch(signal, "{'factor': ?, 'offset': '?'}", given, given).expect(200);
            admin.get(signal).has("/factor", "'?'", canonical).has("/offset", "'?'", canonical);
        });
    }

    @Test
    void numbersPastTheLimitsAreRefusedWhereverTheyStand() {
        for (String number :
                List.of("1e999999999", "\"1e999999999\"", "1e-999999999", "\"" + "9".repeat(1_000_000) + "\"")) {
            admin.patch(signal, "{'factor': ?}", number).expect(422, "factor");
            admin.patch(signal, "{'valueLabels': [{'value': ?, 'label': 'x'}]}", number)
                    .expect(422, "valueLabels[0].value");
            admin.patch(signal, "{'selectors': [{'multiplexor': 'M', 'values': [{'from': 0, 'to': ?}]}]}", number)
                    .expect(422, "selectors[0].values[0].to");
        }
        admin.patch(signal, "{'length': 1e999999999}").expect(422, "length");
        admin.patch(signal, "{'receiverIds': [1e999999999]}").expect(422, "receiverIds[0]");
        admin.patch(signal, "{'factor': 1e99999999999}").expect(400);
        admin.patch(signal, "{'factor': ?}", "9".repeat(1_000_000)).expect(400);
    }

    @Test
    void valueLabelsAndSelectorsReachTheFile() {
        admin.patch(routeOf("signals", "Pressure"), "{'multiplexor': true}").expect(200);

        admin.patch(signal, """
                {'valueLabels': [{'value': 255, 'label': 'Broken'}],
                 'selectors': [{'multiplexor': 'Pressure', 'values': [{'from': 1, 'to': '3'}]}]}""")
                .has("/valueLabels", "[{'value': '255', 'label': 'Broken'}]")
                .has("/selectors", "[{'multiplexor': 'Pressure', 'values': [{'from': '1', 'to': '3'}]}]");
        assertThat(export()).contains("255 \"Broken\"", "Temperature Pressure 1-3");
    }

    @Test
    void jsonOfTheWrongShapeIsMalformed() {
        Map.of(
                        "{'name': 5, 'signed': 'true', 'length': '8'}", "name signed length",
                        "{'nmae': 'x'}", "nmae",
                        "{'factor': [1]}", "factor",
                        "{'description': 'x'}", "description",
                        "{'description': {'en': 1}}", "description.en",
                        "{'receiverIds': 1}", "receiverIds",
                        "{'receiverIds': [null]}", "receiverIds[0]",
                        "{'valueLabels': {'1': 'On'}}", "valueLabels",
                        "{'valueLabels': [{'value': 1, 'text': 'On'}]}", "valueLabels[0].text")
                .forEach((json, fields) -> admin.patch(signal, json).expect(400, fields.split(" ", -1)));
    }

    @Test
    void aValueThatMakesNoSenseIsInvalid() {
        Map.of(
                        "{'factor': 'much', 'byteOrder': 'middle'}", "factor byteOrder",
                        "{'length': 1.5}", "length",
                        "{'length': 0}", "length",
                        "{'startBit': 4294967296}", "startBit",
                        "{'name': 'a\\u0000b'}", "name",
                        "{'unit': '\\ud800'}", "unit",
                        "{'id': 999999999}", "id",
                        "{'valueLabels': [{'value': 1}]}", "valueLabels[0].label")
                .forEach((json, fields) -> admin.patch(signal, json).expect(422, fields.split(" ", -1)));
    }

    @Test
    void aWholeNumberMayHaveAZeroFraction() {
        admin.patch(signal, "{'length': 10.0}").expect(200).has("/length", "10");
    }
}
