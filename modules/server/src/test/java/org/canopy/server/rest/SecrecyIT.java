package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The administrator of a site of their own tries to learn of the demo's site NORTH, and to get more than they have. */
class SecrecyIT extends OnOwnBus {

    private static final String PASSWORD = "only for this test";
    private static final long MISSING = 987_654_321;
    private static final String[] SECRETS = {
        "North plant", "NORTH", "Aerial truck", "PumpControl", "0420-1100", "OutletPressure"
    };

    private Caller outsider;
    private long userId;
    private long grantId;
    private long north;
    private long truck;

    @BeforeEach
    void signInAtOwnSite() {
        userId = admin.create("users", "{'login': '?', 'name': 'Outsider', 'password': '?'}", unique, PASSWORD);
        grantId = admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'site-admin'}", userId, siteId);
        outsider = anonymous.signIn(unique, PASSWORD);
        north = first("sites?code=NORTH");
        truck = first("buses?name=Aerial%20truck&siteId=" + north);
    }

    @Test
    void everyRouteAnswersAHiddenRecordAsItDoesAMissingOne() {
        Map<String, Long> hidden = hiddenRecords();
        List<String> tried = new ArrayList<>();

        anonymous.get("openapi.json").json().get("paths").forEachEntry((path, methods) -> {
            Long id = hidden.get(path.split("/", -1)[1]);
            if (id != null && path.contains("{id}")) {
                methods.fieldNames().forEachRemaining(method -> {
                    String route = path.substring(1);
                    assertThat(answerTo(method, route, id))
                            .as("%s %s", method, path)
                            .isEqualTo(answerTo(method, route, MISSING))
                            .doesNotStartWith("2");
                    tried.add(method + " " + path);
                });
            }
        });

        assertThat(tried)
                .contains(
                        "get /signals/{id}/history",
                        "get /signals/{id}/trace",
                        "get /vehicles/{id}/export",
                        "post /vehicles/{id}/align",
                        "get /routes/{id}",
                        "get /buses/{id}/export",
                        "get /change-requests/{id}/diff",
                        "post /change-requests/{id}/approve",
                        "post /comments/{id}/resolve",
                        "get /webhooks/{id}/deliveries",
                        "get /buses/{id}/settings",
                        "get /nodes/{id}/uses",
                        "delete /sites/{id}",
                        "get /users/{id}/rights");
    }

    @Test
    void listsCountsAndSearchesLeaveItOut() {
        hiddenRecords().forEach((table, id) -> {
            assertThat(outsider.get(table + "?id=" + id).total()).as(table).isZero();
            Answer all = outsider.get(table + "?limit=1000");
            assertThat(all.total()).as(table).isEqualTo(all.each("id").size());
            assertThat(all.body()).as(table).doesNotContain(SECRETS);
        });
        assertThat(admin.get("signals?q=OutletPressure").total()).isPositive();
        assertThat(outsider.get("signals?q=OutletPressure").total()).isZero();
    }

    @Test
    void aSharedCatalogDoesNotTellWhoElseUsesIt() {
        String connector = "connectors/" + first("connectors?code=X2");
        String function = "connector-functions/" + first("connector-functions?code=AI");

        assertThat(admin.get(connector + "/uses").total()).isPositive();
        assertThat(outsider.get(connector + "/uses").total()).isZero();
        assertThat(outsider.delete(connector).expect(409).body())
                .doesNotContain(SECRETS)
                .doesNotContainPattern("0410|0420|IN\\d");
        assertThat(outsider.patch(function, "{'analogIn': false, 'digitalIn': false}")
                        .expect(422)
                        .body())
                .doesNotContainPattern("0410|0420");
    }

    @Test
    void aReferenceByIdTellsNothingAndMovesNothing() {
        importFile(PUMP);
        Map<String, Long> hidden = hiddenRecords();
        String message = routeOf("messages", "PumpState");
        String signal = routeOf("signals", "Pressure");
        String before = export();

        assertAlike(truck, id -> outsider.post("nodes", "{'busId': ?, 'name': 'PumpControl'}", id));
        assertAlike(truck, id -> outsider.post("vehicles", "{'siteId': ?, 'name': 'Own', 'busIds': [?]}", siteId, id));
        assertAlike(hidden.get("vehicles"), id -> outsider.post("variants", "{'vehicleId': ?, 'name': 'Pumper'}", id));
        assertAlike(hidden.get("variants"), id -> outsider.get(bus + "/export?variantId=" + id));
        long vehicle = outsider.create("vehicles", "{'siteId': ?, 'name': 'Own', 'busIds': [?]}", siteId, busId);
        assertAlike(
                hidden.get("signals"),
                id -> outsider.post(
                        "routes",
                        "{'vehicleId': ?, 'sourceSignalId': ?, 'targetSignalId': ?}",
                        vehicle,
                        id,
                        idOf("signals", "Pressure")));
        assertAlike(
                hidden.get("vehicle-releases"), id -> outsider.get("vehicles/" + vehicle + "/export?releaseId=" + id));
        assertAlike(north, id -> outsider.post("buses", "{'siteId': ?, 'name': 'Aerial truck'}", id));
        assertAlike(
                hidden.get("messages"),
                id -> outsider.post("signals", "{'messageId': ?, 'name': 'S', 'startBit': 0, 'length': 1}", id));
        assertAlike(hidden.get("nodes"), id -> outsider.patch(message, "{'senderIds': [?]}", id));
        assertAlike(hidden.get("signal-types"), id -> outsider.patch(signal, "{'signalTypeId': ?}", id));
        assertAlike(truck, id -> outsider.patch(message, "{'busId': ?}", id));
        assertAlike(hidden.get("messages"), id -> outsider.patch(signal, "{'messageId': ?}", id));
        assertAlike(north, id -> outsider.patch(bus, "{'siteId': ?}", id));
        assertAlike(truck, id -> outsider.post(bus + "/copy", "{'targetBusId': ?}", id));
        assertAlike(north, id -> outsider.post(bus + "/copy", "{'siteId': ?, 'name': 'Copy'}", id));
        assertAlike(
                hidden.get("nodes"),
                id -> outsider.post(bus + "/copy", "{'table': 'nodes', 'ids': [?], 'name': 'Copy'}", id));
        assertAlike(hidden.get("software-modules"), id -> outsider.get(bus + "/settings?moduleId=" + id));
        assertAlike(truck, id -> outsider.get(bus + "/diff?fromBusId=" + id));
        assertAlike(hidden.get("releases"), id -> outsider.get(bus + "/diff?fromReleaseId=" + id));
        assertAlike(hidden.get("releases"), id -> outsider.get(bus + "/export?releaseId=" + id));
        assertAlike(hidden.get("releases"), id -> outsider.post(bus + "/restore", "{'releaseId': ?}", id));
        assertAlike(hidden.get("releases"), id -> outsider.upload(bus + "/import?baseReleaseId=" + id, PUMP));
        assertAlike(truck, id -> outsider.post("function-codes/reserve", "{'busId': ?}", id));
        assertThat(export()).isEqualTo(before);
    }

    @Test
    void extraFieldsRaiseNobodysRights() {
        Caller byPassword = anonymous.withPassword(unique, PASSWORD);
        String token =
                "tokens/" + byPassword.create("tokens", "{'name': 'r', 'readOnly': true, 'expiresOn': '2999-01-01'}");

        outsider.patch("users/" + userId, "{'systemAdmin': true}").expect(403);
        outsider.post("users", "{'login': 'x?', 'name': 'x', 'password': '?', 'systemAdmin': true}", unique, PASSWORD)
                .expect(403);
        outsider.patch("grants/" + grantId, "{'siteId': ?}", north).expect(403);
        outsider.post("grants", "{'userId': ?, 'siteId': ?, 'role': 'reader'}", userId, north)
                .expect(403);
        byPassword
                .post("tokens", "{'name': 'x', 'userId': ?}", first("users?login=admin"))
                .expect(422, "userId");
        outsider.patch(token, "{'readOnly': false}").expect(422, "readOnly");
        outsider.patch(token, "{'expiresOn': null}").expect(422, "expiresOn");
        outsider.post("nodes", "{'busId': ?, 'name': 'N', 'id': ?}", busId, first("nodes?busId=" + truck))
                .expect(422, "id");
        admin.patch("users/" + userId, "{'account': 'oidc'}").expect(422, "account");

        assertThat(outsider.get("users/" + userId + "/rights").each("siteId"))
                .contains(String.valueOf(siteId))
                .doesNotContain(String.valueOf(north));
    }

    /** One of each table that is on a bus, and of those that only system administrators read. */
    private Map<String, Long> hiddenRecords() {
        admin.create(
                "comments",
                "{'table': 'signals', 'recordId': ?, 'text': 'On OutletPressure'}",
                first("signals?busId=" + truck));
        admin.create("watches", "{'busId': ?}", truck);
        long webhook = admin.create(
                "webhooks",
                "{'name': '?', 'url': 'http://127.0.0.1/', 'secret': '?', 'active': false}",
                UUID.randomUUID(),
                PASSWORD);
        Map<String, Long> ids = new TreeMap<>(Map.of(
                "webhooks",
                webhook,
                "change-requests",
                first("change-requests?siteId=" + north + "&sort=id"),
                "sites",
                north,
                "buses",
                truck,
                "users",
                first("users?login=admin"),
                "grants",
                first("grants?siteId=" + north),
                "tokens",
                first("tokens?sort=id"),
                "revisions",
                first("revisions?busId=" + truck)));
        Stream.of("vehicles", "routes", "variants", "ecu-assignments", "vehicle-releases")
                .forEach(table -> ids.put(table, first(table + "?siteId=" + north)));
        anonymous.get("openapi.json").json().get("paths").forEachEntry((path, methods) -> {
            if (path.matches("/[a-z-]+")
                    && methods.has("post")
                    && methods.path("get").findValuesAsText("name").contains("busId")) {
                ids.computeIfAbsent(path.substring(1), table -> first(table + "?busId=" + truck));
            }
        });
        return ids;
    }

    private String answerTo(String method, String route, long id) {
        return withoutId(
                outsider.with("If-Match", "*")
                        .sendJson(method.toUpperCase(Locale.ROOT), route.replace("{id}", String.valueOf(id)), "{}"),
                id);
    }

    private static void assertAlike(long hidden, LongFunction<Answer> attempt) {
        assertThat(withoutId(attempt.apply(hidden), hidden))
                .isEqualTo(withoutId(attempt.apply(MISSING), MISSING))
                .startsWith("4");
    }

    private static String withoutId(Answer answer, long id) {
        return answer.status() + " " + answer.body().replaceAll("(?<=[ #])" + id + "\\b", "ID");
    }

    private long first(String list) {
        return admin.get(list).expect(200).number("/items/0/id");
    }
}
