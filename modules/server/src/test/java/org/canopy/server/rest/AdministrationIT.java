package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rights, locks and the security log. */
class AdministrationIT extends OnOwnBus {

    private static final String PASSWORD = "only for this test";

    private Caller engineer;
    private long userId;
    private long grantId;

    @BeforeEach
    void addEngineer() {
        userId = admin.create("users", "{'login': '?', 'name': 'Night shift', 'password': '?'}", unique, PASSWORD);
        grantId = admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'engineer'}", userId, siteId);
        engineer = anonymous.signIn(unique, PASSWORD);
    }

    @Test
    void theOverviewsSayWhoMayDoWhat() {
        admin.patch("grants/" + grantId, "{'role': 'bus-admin', 'busIds': [?]}", busId)
                .expect(200);

        assertThat(admin.get("sites/" + siteId + "/rights").each("login"))
                .contains("admin", unique)
                .doesNotContain("reader");
        engineer.get("users/" + userId + "/rights?siteId=" + siteId)
                .has("/items/0/role", "'bus-admin'")
                .has("/items/0/edits", "true")
                .has("/items/0/busIds", "[?]", busId)
                .has("/items/0/administersSite", "false");
    }

    @Test
    void aCheckedOutBusAnswers423UntilItsLockIsBroken() {
        String lock = "locks/"
                + engineer.with("Change-Reason", "New%20pump")
                        .post(bus + "/checkout", "")
                        .expect(200)
                        .number("/id");

        admin.get("locks?busId=" + busId)
                .has("/items/0/holder", "'Night shift'")
                .has("/items/0/reason", "'New pump'")
                .has("/items/0/scope", "'bus'");
        assertThat(admin.upload(bus + "/import?format=dbc", PUMP).expect(423).text("/detail"))
                .contains("Bus Body has been checked out by Night shift since");
        admin.post("nodes", "{'busId': ?, 'name': 'Pump'}", busId).expect(423);
        engineer.upload(bus + "/import?format=dbc", PUMP).expect(200);

        admin.with("Change-Reason", "On%20holiday")
                .with("If-Match", "*")
                .delete(lock)
                .expect(204);
        importFile(PUMP);
        assertThat(logged("event=lock-broken&login=admin").get(0)).contains("Body", "Night shift", "On holiday");
    }

    @Test
    void aCatalogIsMarkedAndUnmarked() {
        engineer.sendJson("PUT", "one-editor-catalogs/cycles", "").expect(403);
        admin.sendJson("PUT", "one-editor-catalogs/signals", "").expect(404);

        admin.sendJson("PUT", "one-editor-catalogs/cycles", "").expect(204);
        assertThat(engineer.get("one-editor-catalogs").each("table")).contains("cycles");

        admin.sendJson("DELETE", "one-editor-catalogs/cycles", "").expect(204);
        assertThat(engineer.get("one-editor-catalogs").each("table")).doesNotContain("cycles");
    }

    @Test
    void theSecurityLogHasSignInsRefusalsTokensAndExportsButNoSecret() {
        anonymous
                .withPassword(unique, "not the password")
                .post("tokens", "{'name': 'x'}")
                .expect(401);
        anonymous
                .withPassword("typed-a-password-here", "x")
                .post("tokens", "{'name': 'x'}")
                .expect(401);
        engineer.get(bus + "/export").expect(200);
        engineer.delete(bus).expect(403);
        engineer.get("sites/" + admin.get("sites?code=SOUTH").number("/items/0/id"))
                .expect(404);
        engineer.get("sites/987654321").expect(404);
        engineer.get("security-events").expect(403);

        Answer own = admin.get("security-events?sort=at,id&login=" + unique);
        assertThat(own.each("event"))
                .containsExactly(
                        "signed-in",
                        "token-changed",
                        "sign-in-refused",
                        "token-used",
                        "exported",
                        "access-refused",
                        "access-refused",
                        "access-refused");
        own.has("/items/4/address", "'127.0.0.1'").has("/items/5/request", "'DELETE /api/v1/?'", bus);
        assertThat(admin.get("security-events?sort=-at&limit=100").body())
                .doesNotContain(PASSWORD, "not the password", "typed-a-password", "canopy_");
    }

    @Test
    void theSecurityLogSaysWhoChangedAGrantAndHow() {
        admin.patch("grants/" + grantId, "{'role': 'reader'}").expect(200);
        admin.delete("grants/" + grantId).expect(204);

        assertThat(logged("event=grant-changed&login=admin&q=" + unique))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Deleted"),
                        line -> assertThat(line).contains("Plant", "Engineer → Reader"),
                        line -> assertThat(line).startsWith("Created"));
    }

    @Test
    void aDryRunOfAGrantLeavesNoLine() {
        admin.with("If-Match", "*")
                .patch("grants/" + grantId + "?dryRun=true", "{'role': 'site-admin'}")
                .expect(200);

        assertThat(logged("event=grant-changed&q=" + unique)).hasSize(1);
    }

    private List<String> logged(String filters) {
        return admin.get("security-events?sort=-at,-id&" + filters).each("detail");
    }
}
