package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReleaseRoutesIT extends OnOwnBus {

    private long release;
    private String released;

    @BeforeEach
    void releaseAndWorkOn() {
        importFile(PUMP);
        release = admin.create("releases", "{'busId': ?, 'name': '1.0', 'note': 'For the supplier'}", busId);
        released = export();
        admin.patch(routeOf("signals", "Pressure"), "{'factor': '0.5'}").expect(200);
    }

    @Test
    void earlierStatesAreExportedComparedAndReturnedTo() {
        long imported =
                admin.get("revisions?kind=imported&busId=" + busId).expect(200).number("/items/0/id");
        assertThat(admin.get(bus + "/export?releaseId=" + release).body()).isEqualTo(released);
        assertThat(admin.get(bus + "/export?revision=" + imported).body()).isEqualTo(released);
        admin.get(bus + "/export?revision=1").expect(404);
        admin.get(bus + "/export?revision=987654321").expect(404);

        admin.get(bus + "/diff?fromReleaseId=" + release)
                .has("/total", "1")
                .has("/items/0/change", "'changed-scaling'")
                .has("/items/0/after", "'0.5'")
                .has("/items/0/breaking", "true")
                .has("/items/0/nodes", "['Panel']");
        assertThat(admin.get(bus + "/diff/notes?fromReleaseId=" + release).body())
                .contains("break existing receivers\n- Signal PumpState.Pressure: factor 0.1 → 0.5 [breaks Panel]");
        assertThat(admin.upload(bus + "/diff?fromRevision=" + imported, released)
                        .total())
                .isZero();
        assertThat(admin.get(bus + "/diff?change=added&fromBusId="
                                + admin.create("buses", "{'siteId': ?, 'name': 'Empty'}", siteId))
                        .total())
                .isEqualTo(4);

        assertThat(revisionsWrittenBy(() -> admin.post(bus + "/restore?dryRun=true", "{'releaseId': ?}", release)
                        .has("/total", "1")))
                .isZero();
        assertThat(revisionsWrittenBy(() -> admin.post(bus + "/restore", "{'releaseId': ?}", release)
                        .expect(200)))
                .isOne();
        assertThat(export()).isEqualTo(released);
    }

    @Test
    void aRevisionIsOpenedAndReverted() {
        String revision = "revisions/"
                + admin.get("revisions?busId=" + busId + "&since=2020-01-01T00:00:00Z")
                        .number("/items/0/id");

        admin.get(revision).has("/summary", "'Changed signal Pressure'");
        admin.get(revision + "/changes")
                .has("/items/0/changes", "[{'field': 'factor', 'before': '0.1', 'after': '0.5'}]");
        admin.post(revision + "/revert", "").expect(200);

        assertThat(export()).isEqualTo(released);
    }

    @Test
    void aMergeListsItsConflictsAndTakesChoices() {
        String merge = bus + "/import?baseReleaseId=" + release;
        String theirs = released.replace("(0.1,0)", "(0.2,0)").replace("\"rpm\"", "\"1/min\"");
        String conflict = "signal/0x100/Pressure/factor";

        assertThat(admin.upload(merge, theirs).expect(409, conflict).text("/errors/0/message"))
                .contains("The base has: 0.1. The bus has: 0.5. The file has: 0.2.");
        admin.upload(merge + "&keep=" + conflict + "&baseRevision=1", theirs).expect(412);
        admin.upload(merge + "&keep=" + conflict, theirs).expect(200).has("/updated", "1");

        assertThat(export()).contains("(0.5,0)", "1/min");
    }

    @Test
    void aReleaseOfAnotherBusIsNotFound() {
        String other = "buses/" + admin.create("buses", "{'siteId': ?, 'name': 'Other'}", siteId);

        admin.get(other + "/export?releaseId=" + release).expect(404);
        admin.post(other + "/restore", "{'releaseId': ?}", release).expect(404);
        admin.upload(other + "/import?baseReleaseId=" + release, released).expect(404);
    }
}
