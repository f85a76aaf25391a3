package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RolesIT extends OnOwnBus {
    private static final String PASSWORD = "long enough to pass";
    private static final List<String> ROLES = List.of("reader", "engineer", "bus-admin", "site-admin", "system");

    private long userId;
    private Caller user;

    @BeforeEach
    void createUser() {
        importFile(PUMP);
        userId = admin.create("users", "{'login': '?', 'name': 'Test', 'password': '?'}", unique, PASSWORD);
        user = anonymous.signIn(unique, PASSWORD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reader", "engineer", "bus-admin", "site-admin", "system"})
    void eachRoleMayDoItsShareAndNoMore(String role) {
        String otherBus = "buses/" + admin.create("buses", "{'siteId': ?, 'name': 'Other'}", siteId);
        String busType = "bus-types/" + admin.create("bus-types", "{'name': '?'}", unique);
        String signal = routeOf("signals", "Speed");
        if (role.equals("system")) {
            admin.patch("users/" + userId, "{'systemAdmin': true}").expect(200);
        } else {
            grant(role, role.equals("bus-admin") ? List.of(busId) : List.of());
        }

        List.of(signal, signal + "/history", bus + "/export", bus + "/findings")
                .forEach(route -> user.get(route).expect(200));
        user.patch(signal, "{'factor': 3}").expect(from("engineer", role, 200));
        user.post("nodes", "{'busId': ?, 'name': 'New'}", busId).expect(from("engineer", role, 201));
        user.delete(signal).expect(from("engineer", role, 204));
        user.upload(bus + "/import?dryRun=true", PUMP).expect(from("engineer", role, 200));
        user.upload(otherBus + "/import", PUMP).expect(from("engineer", role, 200));
        user.post("bus-types", "{'name': '? new'}", unique).expect(from("engineer", role, 201));
        user.patch(bus, "{'name': 'Cab'}").expect(from("bus-admin", role, 200));
        user.post("buses", "{'siteId': ?, 'name': 'New'}", siteId).expect(from("bus-admin", role, 201));
        user.delete(bus).expect(from("bus-admin", role, 204));
        user.patch(otherBus, "{'name': 'Roof'}").expect(from("site-admin", role, 200));
        user.patch("sites/" + siteId, "{'name': 'Works'}").expect(from("site-admin", role, 200));
        user.delete(busType).expect(from("site-admin", role, 204));
        user.post("sites", "{'code': '? new', 'name': 'New'}", unique).expect(from("system", role, 201));
        user.patch("users/" + userId, "{'systemAdmin': true}").expect(from("system", role, 200));
    }

    @Test
    void whatMayNotBeReadDoesNotExist() {
        long ownSite = admin.create("sites", "{'code': '? own', 'name': 'Own'}", unique);
        admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'site-admin'}", userId, ownSite);
        String deleted = routeOf("signals", "Temperature");
        admin.delete(deleted).expect(204);

        for (String route : List.of(
                "sites/" + siteId,
                bus,
                routeOf("nodes", "Pump"),
                routeOf("messages", "PumpState"),
                routeOf("signals", "Speed"))) {
            user.get(route).expect(404);
            user.get(route + "/history").expect(404);
            user.patch(route, "{'name': 'Mine'}").expect(404);
            user.delete(route).expect(404);
            assertThat(user.get(route.replace("/", "?id=")).total()).isZero();
            assertThat(user.get(route.replace("/", "?after=0&id=")).total()).isZero();
        }
        List.of(deleted + "/history", bus + "/export", bus + "/findings")
                .forEach(route -> user.get(route).expect(404));
        user.upload(bus + "/import", PUMP).expect(404);
    }

    @Test
    void aReferenceToWhatMayNotBeReadIsAnsweredLikeOneToNothing() {
        long ownSite = admin.create("sites", "{'code': '? own', 'name': 'Own'}", unique);
        admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'site-admin'}", userId, ownSite);
        long ownBus = user.create("buses", "{'siteId': ?, 'name': 'Own'}", ownSite);

        String hidden = user.post("nodes", "{'busId': ?, 'name': 'Pump'}", busId)
                .expect(404, "busId")
                .text("/detail");
        String missing = user.post("nodes", "{'busId': 999999999, 'name': 'Pump'}")
                .expect(404, "busId")
                .text("/detail");
        assertThat(hidden).isEqualTo(missing.replace("999999999", String.valueOf(busId)));
        user.post("buses", "{'siteId': ?, 'name': 'Body'}", siteId).expect(404, "siteId");
        user.post(
                        "messages",
                        "{'busId': ?, 'name': 'M', 'canId': 1, 'length': 1, 'senderIds': [?]}",
                        ownBus,
                        idOf("nodes", "Pump"))
                .expect(404, "senderIds");
    }

    @Test
    void ofUsersGrantsAndTokensOneSeesOnlyOnesOwn() {
        grant("site-admin", List.of());

        assertThat(user.get("users").each("login")).containsExactly(unique);
        for (String table : List.of("grants", "tokens")) {
            assertThat(user.get(table).each("userId")).containsExactly(String.valueOf(userId));
        }
        for (String table : List.of("users", "grants", "tokens")) {
            String others = table + "/" + admin.get(table).number("/items/0/id");
            user.get(others).expect(404);
            user.get(others + "/history").expect(404);
        }
    }

    @Test
    void aChangedGrantActsOnTheNextRequest() {
        String signal = routeOf("signals", "Speed");
        String grant = grant("engineer", List.of());
        user.patch(signal, "{'factor': 3}").expect(200);

        admin.patch(grant, "{'role': 'reader'}").expect(200);
        user.patch(signal, "{'factor': 4}").expect(403);
        admin.delete(grant).expect(204);
        user.get(signal).expect(404);
        admin.patch("sites/" + siteId, "{'openToAll': true}").expect(200);
        user.get(signal).has("/factor", "'3'");
        admin.patch("sites/" + siteId, "{'openToAll': false}").expect(200);
    }

    @Test
    void aDeactivatedUserIsOutOnTheNextRequest() {
        user.get("sites").expect(200);

        admin.patch("users/" + userId, "{'active': false}").expect(200);
        user.get("sites").expect(401);
        anonymous
                .withPassword(unique, PASSWORD)
                .post("tokens", "{'name': 'ci'}")
                .expect(401);
    }

    private String grant(String role, List<Long> busIds) {
        return "grants/"
                + admin.create(
                        "grants", "{'userId': ?, 'siteId': ?, 'role': '?', 'busIds': ?}", userId, siteId, role, busIds);
    }

    private static int from(String least, String role, int success) {
        return ROLES.indexOf(role) >= ROLES.indexOf(least) ? success : 403;
    }
}
