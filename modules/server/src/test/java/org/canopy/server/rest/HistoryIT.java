package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryIT extends OnOwnBus {
    private String signal;

    @BeforeEach
    void importPump() {
        admin.upload(bus + "/import?format=dbc&fileName=pump.dbc", PUMP).expect(200);
        signal = routeOf("signals", "Pressure");
    }

    @Test
    void saysWhoChangedWhatAndWhy() {
        admin.with("Change-Reason", "Gr%C3%B6%C3%9Fer + 5%20%25")
                .patch(signal, "{'factor': '0.25'}")
                .expect(200);

        Answer history = admin.get(signal + "/history")
                .has("/total", "2")
                .has("/items/0/user", "'admin'")
                .has("/items/0/reason", "'Größer + 5 %'")
                .has("/items/0/action", "'updated'")
                .has("/items/0/channel", "'api'")
                .has("/items/0/changes", "[{'field': 'factor', 'before': '0.1', 'after': '0.25'}]")
                .has("/items/1/action", "'created'")
                .has("/items/1/channel", "'import'")
                .has("/items/1/file", "'pump.dbc'");
        assertThat(Instant.parse(history.text("/items/0/at")))
                .isAfterOrEqualTo(Instant.parse(history.text("/items/1/at")));
        assertThat(history.number("/items/0/revision")).isGreaterThan(history.number("/items/1/revision"));
    }

    @Test
    void oldAndNewValuesHaveTheFormOfTheirField() {
        JsonNode before = admin.get(signal).json();
        JsonNode after =
                admin.patch(signal, """
                {'length': 12, 'signed': true, 'receiverIds': [?], 'valueLabels': [{'value': 1, 'label': 'Low'}],
                 'description': {'de': 'Am Abgang'}}""", idOf("nodes", "Pump")).expect(200).json();

        assertThat(admin.get(signal + "/history").json().at("/items/0/changes"))
                .hasSize(5)
                .allSatisfy(change -> {
                    assertThat(change.get("before"))
                            .isEqualTo(before.get(change.get("field").asText()));
                    assertThat(change.get("after"))
                            .isEqualTo(after.get(change.get("field").asText()));
                });
    }

    @Test
    void outlivesItsRecord() {
        admin.with("Change-Reason", "Unused").delete(signal).expect(204);

        Answer history = admin.get(signal + "/history")
                .has("/items/0/action", "'deleted'")
                .has("/items/0/reason", "'Unused'");
        assertThat(history.json().at("/items/0/changes").toString())
                .contains(Caller.json("{'field':'name','before':'Pressure','after':null}"));
        admin.get("signals/999999999/history").expect(404);
    }

    @Test
    void isAListLikeAnyOther() {
        List.of("first", "second", "third")
                .forEach(word -> admin.with("Change-Reason", word)
                        .patch(signal, "{'unit': '?'}", word)
                        .expect(200));

        Answer page = admin.get(signal + "/history?action=updated&user=admin&limit=2&offset=1");
        assertThat(page.each("reason")).containsExactly("second", "first");
        assertThat(page.total()).isEqualTo(3);
        assertThat(admin.get(signal + "/history?q=IR&sort=revision").each("reason"))
                .containsExactly("first", "third");
        assertThat(admin.get(signal + "/history?at=" + page.text("/items/0/at")).each("reason"))
                .contains("second");
        admin.get(signal + "/history?name=x").expect(400, "name");
    }

    @Test
    void aSaveThatChangesNothingLeavesNoTrace() {
        assertThat(revisionsWrittenBy(
                        () -> admin.patch(signal, "{'factor': 0.100}").expect(200)))
                .isZero();
        assertThat(revisionsWrittenBy(
                        () -> admin.patch(signal, "{'factor': 0.2}").expect(200)))
                .isOne();
    }

    @Test
    void aReasonThatCannotBeKeptRefusesTheChange() {
        admin.with("Change-Reason", "5% more").patch(signal, "{'factor': 2}").expect(400, "Change-Reason");
        admin.with("Change-Reason", "x".repeat(1001))
                .patch(signal, "{'factor': 2}")
                .expect(422, "reason");
        admin.get(signal).has("/factor", "'0.1'");
    }

    @Test
    void aTimeBeyondTheCalendarOfAnyDatabaseFiltersLikeANearOne() {
        String ofBus = "revisions?busId=" + busId;
        long all = admin.get(ofBus).total();
        assertThat(all).isPositive();
        for (String far : List.of("%2B10000-01-01T00:00:00Z", "%2B999999999-12-31T00:00:00Z")) {
            assertThat(admin.get(ofBus + "&since=" + far).total()).isZero();
            assertThat(admin.get(ofBus + "&until=" + far).total()).isEqualTo(all);
            assertThat(admin.get(ofBus + "&at=" + far).total()).isZero();
            assertThat(admin.get("security-events?at=" + far).total()).isZero();
        }
        for (String early : List.of("0001-01-01T00:00:00Z", "-999999999-01-01T00:00:00Z")) {
            assertThat(admin.get(ofBus + "&since=" + early).total()).isEqualTo(all);
            assertThat(admin.get(ofBus + "&until=" + early).total()).isZero();
        }
    }
}
