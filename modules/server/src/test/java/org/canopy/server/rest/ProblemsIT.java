package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.Test;

class ProblemsIT extends OnOwnBus {
    @Test
    void anUnknownRouteIsNotFound() {
        for (String route : List.of(
                "", "cars", "cars/1", "sites/one", "sites/99999999999999999999", "sites/999999999", bus + "/wheels")) {
            admin.get(route).expect(404);
        }
        admin.get("sites/%FF").expect(400);
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        assertThat(admin.sendJson("PUT", bus, "{}").expect(405).header("Allow")).contains("GET", "PATCH", "DELETE");
        assertThat(admin.get(bus + "/import").expect(405).header("Allow")).contains("POST");
    }

    @Test
    void jsonThatCannotBeReadIsMalformed() {
        for (String body : List.of(
                "",
                "null",
                "[]",
                "{",
                "name=x",
                "{} {}",
                "{'name': 'a', 'name': 'b'}",
                "{'name': " + "[".repeat(100_000))) {
            admin.post("sites", body).expect(400).has("/errors/0/line", "1");
        }
        admin.post("sites", "{\n'code': 'A',\n'name' 'B'}").expect(400).has("/errors/0/line", "3");
        admin.upload("sites", Caller.json("{'name': 'Größe'}").getBytes(ISO_8859_1))
                .expect(400);
    }

    @Test
    void aJsonBodyHasALimit() {
        assertThat(admin.post("sites", "{'name': '?'}", "x".repeat(6_000_000))
                        .expect(413)
                        .text("/detail"))
                .contains("5 MB");
    }

    @Test
    void anotherKindOfPatchIsNotMistakenForAMergePatch() {
        admin.with("Content-Type", "application/json-patch+json")
                .patch(bus, "[]")
                .expect(415);
    }

    @Test
    void messagesAreInTheBestLanguageThatCanopyHas() {
        Map.of(
                        "de-CH",
                        "wurde nicht gefunden",
                        "fr, de;q=0.8, en;q=0.5",
                        "wurde nicht gefunden",
                        "fr",
                        "was not found",
                        "-;q=x",
                        "was not found")
                .forEach((accepted, words) -> assertThat(admin.with("Accept-Language", accepted)
                                .get("sites/999999999")
                                .expect(404)
                                .text("/detail"))
                        .contains(words));
    }

    @Test
    void theAcceptHeaderDoesNotMatter() {
        for (String accepted : List.of("text/html", "///")) {
            assertThat(admin.with("Accept", accepted).get(bus).expect(200).header("Content-Type"))
                    .isEqualTo("application/json");
        }
    }
}
