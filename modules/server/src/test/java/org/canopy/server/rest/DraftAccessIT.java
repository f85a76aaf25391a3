package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.Test;

/** Who sees a draft, and what it lets them do. */
class DraftAccessIT extends WithRequests {

    @Test
    void aReaderCanImportAWorkbookIntoADraftAndBreakALockOnIt() {
        Request request = start(reader);
        long lock = engineer.api().post(request.draft("/checkout"), "").number("/id");

        reader.api().delete("locks/" + lock).expect(204);
        reader.api()
                .upload(
                        "workbook/import?busId=" + request.draftId(),
                        admin.get("workbook/export?busId=" + request.draftId()).bytes())
                .expect(200);
    }

    @Test
    void aCatalogRowThatOnlyADraftUsesSaysWhich() {
        long cycle = admin.create("cycles", "{'name': '?', 'periodMs': '10'}", unique);
        Request request = start(reader);
        reader.api()
                .create(
                        "identifier-slots",
                        "{'busId': ?, 'name': 'PDO', 'base': 384, 'cycleId': ?}",
                        request.draftId(),
                        cycle);

        assertThat(admin.delete("cycles/" + cycle).expect(409).text("/detail"))
                .contains("Body #" + request.id() + " › PDO");
    }

    @Test
    void aDraftIsInNoListSearchUseOrLogUnlessItIsNamed() {
        admin.patch(routeOf("signals", "Speed"), "{'name': 'S?'}", siteId).expect(200);
        Request request = start(reader);
        reader.api()
                .patch(in(request, "signals", "Pressure"), "{'unit': 'unit?'}", unique)
                .expect(200);

        assertThat(admin.get("buses?siteId=" + siteId).each("name")).containsExactly("Template", "Body");
        assertThat(admin.get("signals?name=S" + siteId).total()).isOne();
        assertThat(admin.get("signals?q=" + unique).total()).isZero();
        assertThat(admin.get("signals/export?format=csv").body()).doesNotContain("unit" + unique);
        assertThat(admin.get("revisions?siteId=" + siteId).each("user")).doesNotContain(reader.login());
        assertThat(admin.get(routeOf("nodes", "Pump") + "/uses?limit=1000").body())
                .doesNotContain("\"busId\":" + request.draftId() + ",");

        assertThat(admin.get("signals?q=" + unique + "&busId=" + request.draftId())
                        .total())
                .isOne();
        assertThat(admin.get("signals?messageId=" + idIn(request, "messages", "PumpState"))
                        .total())
                .isEqualTo(2);
        assertThat(admin.get("revisions?busId=" + request.draftId()).total()).isEqualTo(2);
        assertThat(admin.get(in(request, "nodes", "Pump") + "/uses?busId=" + request.draftId())
                        .total())
                .isEqualTo(2);
    }

    @Test
    void aDraftGivesNoRightBeyondItsContentAndGoesOnlyWithItsRequest() {
        Request request = start(reader);
        Caller own = reader.api();

        own.post("identifier-slots", "{'busId': ?, 'name': 'PDO', 'base': 384}", request.draftId())
                .expect(201);
        own.get(request.draft("/settings")).expect(403);
        own.delete(request.draft("")).expect(403);
        own.post(request.draft("/copy"), "{'targetBusId': ?}", busId).expect(403);
        own.post(request.draft("/duplicate"), "{'name': 'Mine'}").expect(403);
        own.patch(request.draft(""), "{'name': 'Mine'}").expect(409);
        own.patch(in(request, "signals", "Speed"), "{'receiverIds': [?]}", idOf("nodes", "Pump"))
                .expect(422, "receiverIds");
        own.post("change-requests", "{'busId': ?, 'title': 'Nested'}", request.draftId())
                .expect(422, "busId");
        admin.post("releases", "{'busId': ?, 'name': '1'}", request.draftId()).expect(422, "busId");
        admin.post(
                        "grants",
                        "{'userId': ?, 'siteId': ?, 'role': 'bus-admin', 'busIds': [?]}",
                        stranger("stranger").id(),
                        siteId,
                        request.draftId())
                .expect(422, "busIds");
        Stream.of(request.draft(""), bus, "sites/" + siteId)
                .forEach(route -> admin.delete(route).expect(409));
        admin.post(
                        "revisions/"
                                + admin.get("revisions?sort=id&busId=" + request.draftId())
                                        .number("/items/0/id") + "/revert",
                        "{}")
                .expect(409);
        admin.post(request.draft("/duplicate"), "{'name': 'Real'}").expect(201).has("/draftOf", "null");

        // The scheme is the administrator's to change.
        step(engineer, approved(request), "apply").expect(403);
        step(chief, request, "apply").expect(200);
    }

    @Test
    void whoMayNotReadTheBusLearnsNothingOfItsRequests() {
        Request request = start(reader);
        Caller stranger = stranger("stranger").api();
        long comment = reader.api()
                .create(
                        "comments",
                        "{'table': 'change-requests', 'recordId': ?, 'text': '@? look'}",
                        request.id(),
                        stranger("stranger").login());

        Stream.of(request.draft(""), request.draft("/export"), in(request, "signals", "Speed"))
                .forEach(route -> stranger.get(route).expect(404));
        Stream.of(
                        "change-requests",
                        "comments",
                        "notifications",
                        "buses?draftOf=" + busId,
                        "signals?busId=" + request.draftId())
                .forEach(list -> assertThat(stranger.get(list).total()).as(list).isZero());
        stranger.post("change-requests", "{'busId': ?, 'title': 'T'}", busId).expect(404);
        stranger.post("watches", "{'busId': ?}", busId).expect(404);
        stranger.post("comments", "{'table': 'change-requests', 'recordId': ?, 'text': 'T'}", request.id())
                .expect(404);
        stranger.post("comments/" + comment + "/resolve", "{}").expect(404);
    }
}
