package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.TwentyWriters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where databases differ by default. The servers and their databases run in zones other than UTC. */
class SamenessIT extends OnOwnBus {
    @Test
    void namesDifferByCaseAccentAndTrailingSpace() {
        List<String> names = List.of("Oel", "OEL", "Öl", "Ol", "Ol ", "Maß", "Mass");
        names.forEach(name -> admin.create(
                "parameters",
                "{'busId': ?, 'number': ?, 'description': {'en': '?'}}",
                busId,
                names.indexOf(name) + 1,
                name));
        names.forEach(name -> admin.create("buses", "{'siteId': ?, 'name': '?'}", siteId, name));

        for (String name : names) {
            assertThat(admin.get("buses?siteId=" + siteId + "&name=" + encoded(name))
                            .each("name"))
                    .containsExactly(name);
            assertThat(list("parameters", "description=" + encoded(name)).total())
                    .as(name)
                    .isOne();
        }
    }

    @ParameterizedTest
    @CsvSource({"öl, ÖLDRUCK", "ol, Volt", "даВЛ, Давление", "ß, Maß", "🚒, 🚒", "%, 5%", "\\, a\\b"})
    void searchIgnoresCaseAndNothingElse(String wanted, String found) {
        Stream.of("ÖLDRUCK", "Volt", "Давление", "Maß", "Mass", "🚒", "🚑", "5%", "a\\\\b")
                .forEach(name -> admin.create("buses", "{'siteId': ?, 'name': '?'}", siteId, name));

        assertThat(admin.get("buses?siteId=" + siteId + "&q=" + encoded(wanted)).each("name"))
                .containsExactly(found);
    }

    @Test
    void textsSortByCodePointWithoutCase() {
        Stream.of("ä", "Z", "a b", "_x", "ab", "A_", "10", "9")
                .forEach(name -> admin.create("buses", "{'siteId': ?, 'name': '?'}", siteId, name));

        assertThat(admin.get("buses?sort=name&siteId=" + siteId).each("name"))
                .containsExactly("10", "9", "_x", "a b", "A_", "ab", "Body", "Template", "Z", "ä");
    }

    @Test
    void emptyValuesComeLast() {
        admin.create("nodes", "{'busId': ?, 'name': 'Two', 'number': 2, 'description': {'en': 'b'}}", busId);
        admin.create("nodes", "{'busId': ?, 'name': 'None'}", busId);
        admin.create("nodes", "{'busId': ?, 'name': 'One', 'number': 1, 'description': {'en': 'a'}}", busId);

        for (String field : List.of("number", "description")) {
            assertThat(list("nodes", "sort=" + field).each("name")).containsExactly("One", "Two", "None");
            assertThat(list("nodes", "sort=-" + field).each("name")).containsExactly("Two", "One", "None");
        }
    }

    @Test
    void aLongTextIsKeptAndSearchedToItsEnd() {
        String text = "Größe 🚒 ".repeat(7_000) + "Ende";
        String node = "nodes/"
                + admin.create("nodes", "{'busId': ?, 'name': 'Pump', 'description': {'en': '?'}}", busId, text);

        assertThat(admin.get(node).text("/description/en")).isEqualTo(text);
        assertThat(admin.get(node + "/history").body()).contains(text.substring(text.length() - 4));
        assertThat(list("nodes", "q=ende&sort=description").total()).isOne();
    }

    @Test
    void aNulCharacterIsRefused() {
        admin.post("nodes", "{'busId': ?, 'name': 'Pump', 'description': {'en': 'a\\u0000b'}}", busId)
                .expect(422, "description");
        admin.post("buses", "{'siteId': ?, 'name': 'a\\u0000b'}", siteId).expect(422, "name");
        admin.with("Change-Reason", "a%00b").patch(bus, "{'name': 'Other'}").expect(400, "Change-Reason");
        anonymous
                .withPassword("ad\0min", "wrong")
                .post("tokens", "{'name': 'a'}")
                .expect(401);

        for (String query : List.of(
                "buses?q=%00",
                "buses?name=%00", "nodes?description=%00", "revisions?q=%00", "security-events?login=%00")) {
            admin.get(query).expect(400);
        }
    }

    @Test
    void timesAndDaysAreWhatTheyWere() {
        Instant before = Instant.now().minusSeconds(1);
        String token = "tokens/"
                + admin.withPassword("admin", admin.canopy().password("admin"))
                        .post("tokens", "{'name': '?', 'expiresOn': '2099-03-29'}", unique)
                        .expect(201)
                        .number("/id");

        admin.get(token).has("/expiresOn", "'2099-03-29'");
        assertThat(Instant.parse(admin.get(token).text("/createdAt"))).isBetween(before, Instant.now());
        Instant created = Instant.parse(admin.get(bus + "/history").text("/items/0/at"));
        assertThat(created).isBetween(before.minusSeconds(300), Instant.now());
        assertThat(list("revisions", "since=" + created.minusSeconds(1)).total())
                .isOne();
        assertThat(list("revisions", "since=" + created.plusSeconds(1)).total()).isZero();
    }

    @Test
    void twentyWritersOnOneMessageLoseNothing() throws Exception {
        TwentyWriters.assertNoneLosesOrOverlaps(
                List.of(admin),
                admin.create("messages", "{'busId': ?, 'name': 'Status', 'canId': 1, 'length': 8}", busId));
    }

    @Test
    void allButOneOfThoseWhoTakeAKeyAtOnceAreToldThatItIsTaken() throws Exception {
        List<Answer> answers = Crowd.of(20, caller -> admin.post("connectors", "{'code': '?'}", unique));

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 201)
                .hasSize(19)
                .allSatisfy(
                        answer -> assertThat(answer.expect(409).text("/detail")).doesNotContain("depend"));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
