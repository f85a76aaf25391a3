package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A request whose bus has moved on, and files that are merged into a draft. */
class RequestMergeIT extends WithRequests {

    @Test
    void changesToDifferentFieldsAllSurviveAndAnUpdateKeepsTheApprovals() {
        Request request = start(reader);
        reader.api()
                .patch(in(request, "signals", "Pressure"), "{'unit': 'kPa', 'description': {'de': 'Am Ausgang'}}")
                .expect(200);
        approved(request);
        engineer.api()
                .patch(routeOf("signals", "Pressure"), "{'maximum': '50', 'description': {'en': 'Outlet'}}")
                .expect(200);
        long cab = engineer.api().create("nodes", "{'busId': ?, 'name': 'Cab'}", busId);
        admin.get(request.route("/impact")).has("/behind", "true").has("/changes", "2");

        step(chief, request, "update").has("/state", "'approved'");
        admin.get(request.route("/impact")).has("/behind", "false").has("/changes", "2");
        engineer.api().patch("nodes/" + cab, "{'name': 'Cabin'}").expect(200);
        step(engineer, request, "apply").expect(200);

        admin.get(routeOf("signals", "Pressure"))
                .has("/unit", "'kPa'")
                .has("/maximum", "'50'")
                .has("/description", "{'de': 'Am Ausgang', 'en': 'Outlet'}");
        assertThat(list("nodes", "").each("name")).containsExactly("Pump", "Panel", "Cabin");
    }

    @Test
    void aConflictHoldsItUpUntilSomeoneDecidesWhichIsAnEdit() {
        Request request = start(reader);
        reader.api()
                .post("messages", "{'busId': ?, 'name': 'Mine', 'canId': 7, 'length': 1}", request.draftId())
                .expect(201);
        approved(request);
        engineer.api()
                .post("messages", "{'busId': ?, 'name': 'Theirs', 'canId': 7, 'length': 1}", busId)
                .expect(201);

        String conflict = step(engineer, request, "apply").expect(409).text("/errors/0/field");
        step(reader, request, "update").expect(409, conflict);
        assertThat(admin.get(request.route("/conflicts")).text("/items/0/ours")).contains("Theirs");
        step(reader, request, "update?keepDraft=" + conflict).has("/state", "'in-review'");

        assertThat(admin.get(request.route("/diff")).each("message")).anyMatch(line -> line.contains("Theirs"));
        step(chief, request, "approve").expect(200);
        step(engineer, request, "apply").expect(200);
        assertThat(list("messages", "canId=7").each("name")).containsExactly("Mine");
    }

    @Test
    void aRecordThatTheBusDeletedAndTheDraftKeptComesBackUnderItsId() {
        long command = idOf("messages", "PumpCommand");
        Request request = start(reader);
        reader.api().patch(in(request, "signals", "Speed"), "{'unit': '1/min'}").expect(200);
        admin.delete("messages/" + command).expect(204);

        step(
                        reader,
                        request,
                        "update?keepDraft="
                                + admin.get(request.route("/conflicts")).text("/items/0/id"))
                .expect(200);
        step(engineer, approved(request), "apply").expect(200);

        assertThat(admin.get("signals?messageId=" + command).each("unit")).containsExactly("1/min");
    }

    @Test
    void aSuppliersFileIsMergedIntoADraftAgainstAReleaseOfTheBus() {
        long release = admin.create("releases", "{'busId': ?, 'name': '1.0'}", busId);
        String released = export();
        admin.patch(routeOf("signals", "Temperature"), "{'unit': 'K'}").expect(200);
        Request request = start(reader);

        reader.api()
                .upload(request.draft("/import?baseReleaseId=" + release), released.replace("(2,0)", "(4,0)"))
                .expect(200);

        assertThat(admin.get(request.route("/diff")).each("field")).containsExactly("factor");
        assertThat(admin.get(request.draft("/diff?fromBusId=" + request.draftId() + "&fromReleaseId=" + release))
                        .each("field"))
                .containsExactlyInAnyOrder("factor", "unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"signals/Speed", "messages/PumpCommand"})
    void whatTheBusHasDeletedSinceAReleaseStaysDeletedInSuchAMerge(String record) {
        long release = admin.create("releases", "{'busId': ?, 'name': '1.0'}", busId);
        String released = export();
        admin.delete(routeOf(record.split("/", -1)[0], record.split("/", -1)[1]))
                .expect(204);
        Request request = start(reader);
        String merge = request.draft("/import?baseReleaseId=" + release);

        reader.api().upload(merge, released).expect(200).has("/created", "0");

        assertThat(reader.api()
                        .get(request.draft("/export?releaseId=" + release))
                        .expect(200)
                        .body())
                .isEqualTo(released);
        reader.api().upload(merge, released.replace("(2,0)", "(4,0)")).expect(409);
    }

    @Test
    void aRuleOfOneRecordThatTwoFieldsBreakTogetherIsAConflict() {
        String parameter = "parameters/" + admin.create("parameters", "{'busId': ?, 'number': 1}", busId);
        Request request = start(reader);
        reader.api()
                .patch(
                        "parameters/"
                                + admin.get("parameters?busId=" + request.draftId())
                                        .number("/items/0/id"),
                        "{'defaultValue': '1500'}")
                .expect(200);
        admin.patch(parameter, "{'maximum': '200'}").expect(200);

        step(
                        reader,
                        request,
                        "update?keepDraft="
                                + admin.get(request.route("/conflicts")).text("/items/0/id"))
                .expect(200);
        step(engineer, approved(request), "apply").expect(200);

        admin.get(parameter).has("/maximum", "null").has("/defaultValue", "'1500'");
    }
}
