package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.Test;

class NoticesIT extends WithRequests {

    @Test
    void aWatcherHearsOnceOfEachRevisionAndReleaseButNotOfTheirOwn() {
        long watch = engineer.api().create("watches", "{'busId': ?}", busId);
        assertThat(engineer.api().create("watches", "{'busId': ?}", busId)).isEqualTo(watch);
        engineer.api().create("watches", "{'nodeId': ?}", idOf("nodes", "Panel"));

        engineer.api().patch(routeOf("signals", "Speed"), "{'unit': 'Hz'}").expect(200);
        importFile(PUMP.replace("(0.1,0)", "(0.2,0)").replace("Temperature", "Heat"));
        admin.create("releases", "{'busId': ?, 'name': '1.0'}", busId);
        reader.api()
                .patch(in(start(reader), "signals", "Speed"), "{'unit': 'x'}")
                .expect(200);

        Answer inbox = inboxOf(engineer);
        assertThat(inbox.each("kind")).containsExactly("release", "change");
        assertThat(inbox.each("breaking")).containsExactly("false", "true");
        assertThat(admin.get("revisions/" + inbox.number("/items/1/recordId")).text("/kind"))
                .isEqualTo("imported");
        assertThat(engineer.api()
                        .with("Accept-Language", "de")
                        .get("notifications")
                        .text("/items/0/message"))
                .contains("Freigabe 1.0 von Body");
    }

    @Test
    void theWatcherOfANodeHearsOnlyOfWhatItSendsOrReceives() {
        long cab = admin.create("nodes", "{'busId': ?, 'name': 'Cab'}", busId);
        admin.patch(routeOf("signals", "Pressure"), "{'receiverIds': [?]}", cab).expect(200);
        reader.api().create("watches", "{'busId': ?, 'nodeId': ?}", busId, cab);

        admin.patch(routeOf("signals", "Temperature"), "{'factor': '2'}").expect(200);
        admin.patch(routeOf("messages", "PumpCommand"), "{'canId': 5}").expect(200);
        assertThat(inboxOf(reader).total()).isZero();

        admin.patch(routeOf("messages", "PumpState"), "{'canId': 6}").expect(200);
        admin.patch(routeOf("signals", "Pressure"), "{'description': {'en': 'New'}}")
                .expect(200);
        assertThat(inboxOf(reader).each("detail")).containsExactly("PumpState › Pressure", "PumpState");
        assertThat(inboxOf(reader).each("breaking")).containsExactly("false", "true");
    }

    @Test
    void aRefusedWriteTellsNobody() {
        reader.api().create("watches", "{'busId': ?}", busId);

        admin.patch(routeOf("signals", "Pressure"), "{'length': 20}").expect(422);
        admin.upload(bus + "/import?dryRun=true", PUMP.replace("rpm", "Hz")).expect(200);

        assertThat(inboxOf(reader).total()).isZero();
    }

    @Test
    void nobodyIsToldWhatTheyMayNoLongerRead() {
        long watch = reader.api().create("watches", "{'busId': ?}", busId);
        importFile(PUMP.replace("rpm", "Hz"));
        long notice = inboxOf(reader).number("/items/0/id");
        engineer.api().post("notifications/" + notice + "/read", "{}").expect(404);
        engineer.api().delete("watches/" + watch).expect(404);

        revoke(reader);
        importFile(PUMP);

        assertThat(inboxOf(reader).total()).isZero();
        reader.api().post("notifications/" + notice + "/read", "{}").expect(404);
        person("reader", "reader");
        reader.api().post("notifications/" + notice + "/read", "{}").has("/read", "true");
        assertThat(inboxOf(reader).each("read")).containsExactly("true");
    }

    @Test
    void thePeopleOfARequestHearOfEachStepOfTheOthers() {
        Request request = start(reader);
        step(reader, request, "submit").expect(200);
        chief.api()
                .post(request.route("/request-changes"), "{'comment': 'Ask @?.'}", engineer.login())
                .expect(200);
        step(reader, request, "submit").expect(200);
        step(chief, request, "approve").expect(200);
        step(engineer, request, "apply").expect(200);

        assertThat(inboxOf(reader).each("kind")).containsExactly("applied", "approved", "changes-requested");
        assertThat(inboxOf(chief).each("kind")).containsExactly("applied", "review", "review");
        assertThat(inboxOf(engineer).each("kind")).containsExactly("mention");
    }

    @Test
    void aRecordHasADiscussionWhoseThreadsCanBeResolvedAndWhichIsNoRevision() {
        String about = "'table': 'signals', 'recordId': " + idOf("signals", "Speed");
        long first = engineer.api().create("comments", "{?, 'text': 'Too coarse'}", Caller.json(about));

        assertThat(revisionsWrittenBy(() -> {
                    long reply = reader.api()
                            .create(
                                    "comments",
                                    "{?, 'replyToId': ?, 'text': 'Yes, @?'}",
                                    Caller.json(about),
                                    first,
                                    chief.login());
                    reader.api().post("comments/" + reply + "/resolve", "{}").expect(403);
                    engineer.api()
                            .post("comments/" + reply + "/resolve", "{}")
                            .has("/id", "?", first)
                            .has("/resolvedBy", "'?'", engineer.login());
                }))
                .isZero();

        assertThat(inboxOf(engineer).each("kind")).containsExactly("reply");
        assertThat(inboxOf(chief).each("kind")).containsExactly("mention");
        reader.api()
                .post("comments", "{'table': 'users', 'recordId': 1, 'text': 'T'}")
                .expect(422, "table");
        reader.api().post("comments", "{?, 'text': ' '}", Caller.json(about)).expect(422, "text");
        reader.api()
                .post(
                        "comments",
                        "{'table': 'messages', 'recordId': ?, 'replyToId': ?, 'text': 'T'}",
                        idOf("messages", "PumpState"),
                        first)
                .expect(404);
        reader.api()
                .post(
                        "comments",
                        "{'table': 'signals', 'recordId': ?, 'text': 'T'}",
                        idIn(start(reader), "signals", "Speed"))
                .expect(409);
    }
}
