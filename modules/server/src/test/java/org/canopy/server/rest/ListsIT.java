package org.canopy.server.rest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ListsIT extends OnOwnBus {
    @BeforeEach
    void importPump() {
        importFile(PUMP);
    }

    @Test
    void aPageKnowsTheTotal() {
        Answer page = list("signals", "sort=-name&limit=1&offset=1");

        assertThat(page.each("name")).containsExactly("Speed");
        assertThat(page.total()).isEqualTo(3);
        list("signals", "limit=0").has("", "{'total': 3, 'items': []}");
        list("signals", "offset=2147483647").has("", "{'total': 3, 'items': []}");
    }

    @Test
    void aPageHasFiftyItemsUnlessMoreAreAskedFor() {
        importFile("BU_:" + IntStream.range(0, 60).mapToObj(n -> " N" + n).collect(joining()) + "\n");

        assertThat(list("nodes", "").each("id")).hasSize(50);
        assertThat(list("nodes", "limit=1000").each("id")).hasSize(60);
    }

    @Test
    void sortsBySeveralFieldsAndDecimalsByValue() {
        admin.patch(routeOf("signals", "Temperature"), "{'factor': 10}").expect(200);

        assertThat(names("sort=-length,-name")).containsExactly("Speed", "Pressure", "Temperature");
        assertThat(names("sort=-factor")).containsExactly("Temperature", "Speed", "Pressure");
    }

    @Test
    void afterWalksByIdAndKeepsTheTotal() {
        List<String> ids = list("signals", "").each("id");

        Answer rest = list("signals", "after=" + ids.get(0));
        assertThat(rest.each("id")).isEqualTo(ids.subList(1, 3));
        assertThat(rest.total()).isEqualTo(3);
    }

    @Test
    void aSearchTakesWildcardsAsText() {
        assertThat(names("q=SPEE")).containsExactly("Speed");
        assertThat(names("q=100%25+of")).containsExactly("Pressure");
        assertThat(names("q=%25")).containsExactly("Pressure");
        assertThat(names("q=_")).isEmpty();
        assertThat(names("q='")).isEmpty();
    }

    @Test
    void everyKindOfFieldFilters() {
        assertThat(names("name=Spee")).isEmpty();
        assertThat(names("unit=%C2%B0C")).containsExactly("Temperature");
        assertThat(names("factor=0.10")).containsExactly("Pressure");
        assertThat(names("field.offset=-40")).containsExactly("Temperature");
        assertThat(names("length=16&signed=false&byteOrder=intel")).containsExactly("Pressure", "Speed");
        assertThat(names("receiverIds=" + idOf("nodes", "Pump"))).containsExactly("Speed");
        assertThat(names("name=Speed&name=Pressure")).containsExactly("Pressure", "Speed");
        assertThat(names("description=")).containsExactly("Temperature", "Speed");
        assertThat(list("messages", "cycleTimeMs=").total()).isEqualTo(2);
    }

    @Test
    void canIdsAreHexOrDecimal() {
        for (String query : List.of("canId=496", "canId=0x1F0", "canId=1f0h", "q=0x1F0")) {
            assertThat(list("messages", query).each("name")).containsExactly("PumpCommand");
        }
    }

    @Test
    void whatCannotBeUnderstoodIsRefusedByName() {
        for (String query : List.of(
                "nmae=x",
                "bus.siteId=1",
                "valueLabels=1",
                "length=long",
                "factor=1e999999999",
                "signed=yes",
                "q=%00",
                "q=%FF",
                "sort=nmae",
                "sort=receiverIds",
                "sort=",
                "limit=1001",
                "limit=-1",
                "limit=1&limit=2",
                "offset=-1",
                "after=x",
                "after=1&sort=name",
                "after=1&offset=1")) {
            list("signals", query).expect(400, query.substring(0, query.indexOf('=')));
        }
        admin.get(bus + "?limit=1").expect(400, "limit");
        admin.post("nodes?dryrun=true", "{'busId': ?, 'name': 'N'}", busId).expect(400, "dryrun");
    }

    private List<String> names(String query) {
        return list("signals", query).each("name");
    }
}
