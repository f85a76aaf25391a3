package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.Test;

class TokensIT extends OnOwnBus {
    private static final String PASSWORD = "größer: als zwölf";

    @Test
    void onlyStatusAndTheDescriptionNeedNoToken() {
        anonymous.get("status").expect(200);
        anonymous.get("openapi.json").expect(200);
        assertThat(anonymous.get("sites").expect(401).header("WWW-Authenticate"))
                .startsWith("Bearer");
        for (String header : List.of("Bearer canopy_wrong", "Bearer", "canopy_wrong")) {
            anonymous.with("Authorization", header).get("sites").expect(401);
        }
    }

    @Test
    void aPasswordMakesTokensAndDoesNothingElse() {
        createUser();

        anonymous.withPassword(unique, PASSWORD).get("sites").expect(401);
        assertThat(admin.post("tokens", "{'name': 'ci'}").expect(401).header("WWW-Authenticate"))
                .startsWith("Basic");
        admin.post("tokens;x=1/", "{'name': 'ci'}").expect(401);
        anonymous
                .with("Authorization", "Basic !")
                .post("tokens", "{'name': 'ci'}")
                .expect(401);
    }

    @Test
    void aWrongLoginAndAWrongPasswordAreAnsweredAlike() {
        assertThat(anonymous
                        .withPassword("admin", "wrong")
                        .post("tokens", "{'name': 'ci'}")
                        .expect(401)
                        .body())
                .isEqualTo(anonymous
                        .withPassword(unique, "wrong")
                        .post("tokens", "{'name': 'ci'}")
                        .body());
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilItIsDeleted() {
        createUser();
        Answer issued = anonymous
                .withPassword(unique, PASSWORD)
                .post("tokens", "{'name': 'ci'}")
                .expect(201);
        String secret = issued.text("/token");
        String token = "tokens/" + issued.number("/id");
        Caller user = anonymous.withToken(secret);

        assertThat(issued.header("Cache-Control")).isEqualTo("no-store");
        assertThat(user.get("tokens").each("name")).containsExactly("ci");
        for (String route : List.of("tokens", token, token + "/history")) {
            assertThat(user.get(route).expect(200).body())
                    .doesNotContain(secret)
                    .doesNotContainIgnoringCase("hash");
        }
        user.delete(token).expect(204);
        user.get("sites").expect(401);
    }

    @Test
    void aPasswordIsNeverAnswered() {
        Answer created = createUser();
        String user = "users/" + created.number("/id");
        Answer changed = admin.patch(user, "{'password': 'another long one'}").expect(200);

        for (Answer answer : List.of(
                created, changed, admin.get(user), admin.get("users?login=" + unique), admin.get(user + "/history"))) {
            assertThat(answer.body())
                    .contains(unique)
                    .doesNotContain("\"password\"", PASSWORD, "another long", "PBKDF2");
        }
        admin.get("users?password=x").expect(400, "password");
        admin.get("users?sort=password").expect(400, "sort");
        admin.patch(user, "{'password': ''}").expect(422, "password");
        anonymous.signIn(unique, "another long one").get(user).expect(200);
    }

    @Test
    void aReadOnlyTokenReadsAndPreviewsADbcFileButChangesNothing() {
        Caller reading =
                anonymous.withToken(admin.withPassword("admin", admin.canopy().password("admin"))
                        .post("tokens", "{'name': 'ci', 'readOnly': true}")
                        .expect(201)
                        .text("/token"));

        reading.get(bus).expect(200);
        reading.upload(bus + "/import?dryRun=true", PUMP).expect(200);
        for (Answer refused : List.of(
                reading.upload(bus + "/import", PUMP),
                reading.delete(bus),
                reading.patch(bus, "{'name': 'B'}"),
                reading.post("connectors", "{'code': '?'}", unique),
                reading.post(bus + "/copy", "{'name': 'C'}"))) {
            assertThat(refused.expect(403).text("/detail")).contains("only reads");
        }
    }

    @Test
    void aTokenCannotBeMadeForThePastNorGivenMoreTime() {
        createUser();
        Caller user = anonymous.withPassword(unique, PASSWORD);
        user.post("tokens", "{'name': 'ci', 'expiresOn': '2020-01-01'}").expect(422, "expiresOn");

        Answer issued =
                user.post("tokens", "{'name': 'ci', 'expiresOn': '2999-01-01'}").expect(201);

        anonymous
                .withToken(issued.text("/token"))
                .patch("tokens/" + issued.number("/id"), "{'expiresOn': null}")
                .expect(422, "expiresOn");
    }

    @Test
    void afterTenWrongPasswordsALoginHasToWait() {
        createUser();
        IntStream.range(0, 10)
                .forEach(attempt -> anonymous
                        .withPassword(unique, "wrong")
                        .post("tokens", "{'name': 'ci'}")
                        .expect(401));

        assertThat(anonymous
                        .withPassword(unique, PASSWORD)
                        .post("tokens", "{'name': 'ci'}")
                        .expect(429)
                        .text("/detail"))
                .contains("Too many wrong passwords");
    }

    private Answer createUser() {
        return admin.post("users", "{'login': '?', 'name': 'Test', 'password': '?'}", unique, PASSWORD)
                .expect(201);
    }
}
