package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Crowd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeRequestsIT extends WithRequests {

    @Test
    void aReaderProposesAndTheBusChangesInOneRevisionThatCanBeReverted() {
        String before = export();
        long pressure = idOf("signals", "Pressure");
        Request request = start(reader);
        reader.api()
                .patch(in(request, "signals", "Pressure"), "{'factor': '0.05', 'name': 'Outlet'}")
                .expect(200);
        reader.api().delete(in(request, "messages", "PumpCommand")).expect(204);
        reader.api()
                .post("nodes", "{'busId': ?, 'name': 'Cab'}", request.draftId())
                .expect(201);
        String proposed = reader.api().get(request.draft("/export")).body();
        assertThat(export()).isEqualTo(before);

        approved(request);
        step(reader, request, "apply").expect(403);
        assertThat(revisionsWrittenBy(() -> step(engineer, request, "apply").has("/state", "'applied'")))
                .isOne();

        assertThat(export()).isEqualTo(proposed);
        assertThat(idOf("signals", "Outlet")).isEqualTo(pressure);
        long revision = admin.get(request.route("")).number("/revision");
        assertThat(admin.get("signals/" + pressure + "/history").each("revision"))
                .hasSize(2)
                .startsWith(String.valueOf(revision));
        assertThat(admin.get("revisions/" + revision).text("/reason"))
                .contains("#" + request.id(), reader.login(), chief.login(), "Finer");
        engineer.api().post("revisions/" + revision + "/revert", "{}").expect(200);
        assertThat(export()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"apply", "close"})
    void anEndedRequestKeepsItsDiffAndDiscussionAndGivesUpItsDraft(String end) {
        Request request = start(reader);
        String signal = in(request, "signals", "Pressure");
        reader.api().patch(signal, "{'factor': '0.05'}").expect(200);
        List<String> diff = admin.get(request.route("/diff")).each("message");
        chief.api()
                .post(approved(request).route("/" + end), "{'comment': 'Done'}")
                .expect(200);
        admin.patch(routeOf("signals", "Pressure"), "{'factor': '3'}").expect(200);

        assertThat(reader.api().get(request.route("/diff")).each("message"))
                .isEqualTo(diff)
                .hasSize(1);
        reader.api()
                .get(request.route("/impact"))
                .has("/brokenNodes", "['Panel']")
                .has("/behind", "false");
        assertThat(reader.api()
                        .get("comments?table=change-requests&recordId=" + request.id())
                        .each("text"))
                .containsExactly("", "", "Done");
        admin.get(signal).expect(404);
        admin.post(request.draft("/restore"), "{}").expect(404);
        assertThat(admin.get("buses?draftOf=" + busId).total()).isZero();
        Stream.of("submit", "approve", "request-changes", "apply", "close", "update")
                .forEach(step -> step(chief, request, step).expect(409));
        admin.delete(bus).expect(204);
        assertThat(reader.api().get(request.route("/diff")).each("message")).isEqualTo(diff);
    }

    @Test
    void aStepThatTheStateDoesNotAllowIsRefused() {
        Request request = start(engineer);
        Stream.of("approve", "request-changes", "apply")
                .forEach(step -> step(chief, request, step).expect(409));
        step(reader, request, "submit").expect(403);
        step(reader, request, "close").expect(403);
        step(engineer, request, "submit").has("/state", "'in-review'");
        Stream.of("submit", "apply")
                .forEach(step -> step(engineer, request, step).expect(409));
        step(chief, request, "request-changes").has("/state", "'draft'");
    }

    @Test
    void reviewersAreTheAdministratorsAndWhoeverIsAskedButNoAuthorOrEditor() {
        Request request = start(engineer);
        chief.api().patch(in(request, "signals", "Speed"), "{'unit': '1/min'}").expect(200);
        step(engineer, request, "submit").expect(200);

        Stream.of(engineer, chief, reader)
                .forEach(person -> step(person, request, "approve").expect(403));
        reader.api()
                .post(request.route("/reviewers"), "{'login': '?'}", reader.login())
                .expect(403);
        engineer.api()
                .post(request.route("/reviewers"), "{'login': '?'}", chief.login())
                .expect(422, "login");
        engineer.api()
                .post(
                        request.route("/reviewers"),
                        "{'login': '?'}",
                        stranger("stranger").login())
                .expect(422, "login");
        engineer.api()
                .post(request.route("/reviewers"), "{'login': '?'}", reader.login())
                .expect(200);
        inboxOf(reader).has("/items/0/kind", "'review'");
        step(reader, request, "approve").has("/state", "'approved'");
    }

    @Test
    void anEditWithdrawsTheApprovalsAndAReviewerApprovesOnlyWhatTheySaw() {
        Request request = approved(start(reader));
        reader.api()
                .upload(request.draft("/import"), PUMP.replace("(2,0)", "(4,0)"))
                .expect(200);

        admin.get(request.route("")).has("/state", "'in-review'").has("/edits", "1");
        inboxOf(chief).has("/items/0/kind", "'withdrawn'");
        step(engineer, request, "apply").expect(409);
        chief.api().post(request.route("/approve"), "{'edits': 0}").expect(409);
        chief.api().post(request.route("/approve"), "{'edits': 1}").has("/state", "'approved'");
    }

    @Test
    void theNumberOfApprovalsCountsAsTheBusHasItNow() {
        Request request = approved(start(reader));
        admin.patch(bus, "{'reviewRequired': true, 'requiredApprovals': 2}").expect(200);

        step(chief, request, "approve").has("/state", "'in-review'");
        step(engineer, request, "apply").expect(409);
        admin.post(request.route("/approve"), "{}").has("/state", "'approved'");
        step(engineer, request, "apply").expect(200);
    }

    @Test
    void theDiffShowsAllThatWouldBeAppliedAlsoOfRecordsWithANewKeyAndOfNewOnes() {
        admin.create("parameters", "{'busId': ?, 'number': 1}", busId);
        Request request = start(reader);
        reader.api()
                .patch(in(request, "messages", "PumpState"), "{'canId': 5, 'deadlineMs': '3'}")
                .expect(200);
        reader.api()
                .patch(in(request, "nodes", "Pump"), "{'name': 'Motor', 'number': 3}")
                .expect(200);
        reader.api()
                .patch(
                        "parameters/"
                                + admin.get("parameters?busId=" + request.draftId())
                                        .number("/items/0/id"),
                        "{'number': 2, 'defaultValue': '7'}")
                .expect(200);
        reader.api().patch(request.draft(""), "{'encodingOpen': true}").expect(200);
        long added = reader.api()
                .create(
                        "messages",
                        "{'busId': ?, 'name': 'New', 'canId': 9, 'length': 1, 'cycleTimeMs': '1'}",
                        request.draftId());
        reader.api().create("signals", "{'messageId': ?, 'name': 'Bit', 'startBit': 3, 'length': 1}", added);
        step(reader, request, "close").expect(200);

        assertThat(admin.get(request.route("/diff")).each("field"))
                .contains("deadlineMs", "number", "defaultValue", "encodingOpen");
        assertThat(admin.get(request.route("/diff?change=added"))
                        .json()
                        .at("/items/0/details")
                        .toString())
                .contains("Cycle time (ms): 1", "Signal Bit – Start bit (DBC): 3");
    }

    @Test
    void anApprovalCountsOnlyWhileItsReviewerMayReview() {
        Request request = approved(start(reader));
        revoke(chief);

        step(engineer, request, "apply").expect(409);
        admin.get(request.route("/review")).has("/approvals", "0");
        admin.post(request.route("/approve"), "{}").expect(200);
        step(engineer, request, "apply").expect(200);
    }

    @Test
    void aSiteThatHasHadARequestCanBeRestoredWithItsDiscussion() {
        Request request = start(reader);
        step(reader, request, "close").expect(200);
        admin.delete("sites/" + siteId).expect(204);

        admin.post("sites/" + siteId + "/restore", "{}").expect(200);

        assertThat(admin.get("buses?draftOf=" + busId).total()).isZero();
        admin.get(request.route("")).has("/state", "'closed'");
    }

    @Test
    void theImpactHasTheFindingsThatAreNewOrMendedAndTheLoad() {
        long type = admin.create("bus-types", "{'name': '?', 'bitRate': 125000}", unique);
        admin.patch(bus, "{'busTypeId': ?}", type).expect(200);
        importFile(PUMP.replace("16|8@1+", "8|8@1+"));
        Request request = start(reader);
        reader.api()
                .upload(request.draft("/import"), PUMP.replace("PumpCommand: 2", "PumpCommand: 1"))
                .expect(200);
        reader.api()
                .patch(in(request, "messages", "PumpState"), "{'cycleTimeMs': '10'}")
                .expect(200);

        Answer impact = reader.api().get(request.route("/impact")).has("/loadBefore", "0.0");
        assertThat(impact.json().get("mendedFindings").findValuesAsText("rule")).contains("signal-overlap");
        assertThat(impact.json().get("newFindings").findValuesAsText("rule")).containsExactly("signal-outside-message");
        assertThat(impact.json().get("loadAfter").asDouble()).isEqualTo(135 / 1250.0, within(0.001));
    }

    @Test
    void ofTwoWhoApplyAtOnceOneIsTooLate() throws Exception {
        Request request = start(reader);
        reader.api()
                .post("nodes", "{'busId': ?, 'name': 'Cab'}", request.draftId())
                .expect(201);
        approved(request);

        assertThat(Crowd.of(4, caller -> step(engineer, request, "apply").status()))
                .containsExactlyInAnyOrder(200, 409, 409, 409);
    }

    @Test
    void onlyTitleAndDescriptionCanBeChangedAndTheDiscussionKeepsTheEarlierOnes() {
        Request request = start(reader);

        engineer.api().patch(request.route(""), "{'title': 'Other'}").expect(403);
        reader.api()
                .patch(request.route(""), "{'state': 'approved', 'title': ' '}")
                .expect(422, "state", "title");
        reader.api()
                .with("If-Match", "\"99\"")
                .patch(request.route(""), "{'title': 'Other'}")
                .expect(412);
        reader.api().patch(request.route(""), "{'title': 'Other'}").has("/title", "'Other'");
        assertThat(admin.get("comments?table=change-requests&recordId=" + request.id())
                        .each("text"))
                .containsExactly("Finer");
    }
}
