package org.canopy.server.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.UUID;
import org.canopy.server.support.Answer;
import org.junit.jupiter.api.Test;

class SheetRoutesIT extends OnOwnBus {
    @Test
    void anExportHasTheRowsOfTheFilterInTheirOrderAndImportsAgain() {
        importFile(PUMP);

        Answer file = admin.with("Accept-Language", "de")
                .get("signals/export?format=csv&length=16&sort=-name&busId=" + busId)
                .expect(200);

        assertThat(file.header("Content-Disposition")).contains("Signale.csv");
        assertThat(file.body().lines())
                .satisfiesExactly(
                        headings -> assertThat(headings)
                                .startsWith("\uFEFFBotschaft;Name;")
                                .contains("Beschreibung (en);Beschreibung (de)"),
                        row -> assertThat(row).startsWith("PumpCommand (0x1F0);Speed;"),
                        row -> assertThat(row).contains(";Pressure;", ";0,1;"));
        admin.upload("signals/import?format=csv", file.bytes())
                .expect(200)
                .has(
                        "",
                        "{'created': 0, 'updated': 0, 'deleted': 0, 'unchanged': 2, 'warnings': [], 'findings': [], 'sheets': [{'source': '', 'table': 'signals', 'read': 2, 'created': 0, 'merged': 2, 'updated': 0, 'rejected': 0, 'skipped': 0}]}");
        admin.get("signals/export?limit=1").expect(400, "limit");
    }

    @Test
    void aDryRunChangesNothingAndAnErrorHasItsLineAndField() {
        admin.upload("nodes/import?dryRun=true&busId=" + busId, "Name\nA\n")
                .expect(200)
                .has("/created", "1");
        admin.upload("nodes/import?busId=" + busId, "Name,Number\nA,1\nB,200\n")
                .expect(422, "number")
                .has("/errors/0/line", "3");
        assertThat(list("nodes", "").total()).isZero();
    }

    @Test
    void aBusTravelsAsAMatrixAndAsAWorkbook() {
        importFile(PUMP);
        Map<String, String> ways = Map.of(
                bus + "/export?format=xlsx", "buses/%d/import?format=xlsx",
                bus + "/export?format=csv", "buses/%d/import?format=csv",
                "workbook/export?busId=" + busId, "workbook/import?busId=%d");

        ways.forEach((out, in) -> {
            long copy = admin.create("buses", "{'siteId': ?, 'name': '?'}", siteId, UUID.randomUUID());
            admin.upload(in.formatted(copy), admin.get(out).expect(200).bytes()).expect(200);

            assertThat(admin.get("buses/" + copy + "/export").body()).as(out).isEqualToNormalizingNewlines(export());
        });
    }
}
