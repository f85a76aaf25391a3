package org.canopy.server.rest;

import java.util.UUID;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SharedCanopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gives each test a site of its own with an empty bus. */
@ExtendWith(SharedCanopy.class)
abstract class OnOwnBus {
    static final String PUMP = """
            VERSION ""

            BU_: Pump Panel

            BO_ 256 PumpState: 8 Pump
             SG_ Pressure : 0|16@1+ (0.1,0) [0|40] "bar" Panel
             SG_ Temperature : 16|8@1+ (1,-40) [-40|215] "°C" Panel

            BO_ 496 PumpCommand: 2 Panel
             SG_ Speed : 0|16@1+ (2,0) [0|4000] "rpm" Pump

            CM_ SG_ 256 Pressure "At the outlet, 100% of it";
            """;

    final String unique = UUID.randomUUID().toString().substring(0, 13);

    Caller admin;
    Caller anonymous;
    long siteId;
    long busId;
    String bus;

    @BeforeEach
    void createBus(RunningCanopy canopy) {
        admin = Caller.admin(canopy);
        anonymous = Caller.anonymous(canopy);
        siteId = admin.create("sites", "{'code': '?', 'name': 'Plant'}", unique);
        busId = admin.create("buses", "{'siteId': ?, 'name': 'Body'}", siteId);
        bus = "buses/" + busId;
    }

    Answer importFile(String file) {
        return admin.upload(bus + "/import?format=dbc", file).expect(200);
    }

    String export() {
        return admin.get(bus + "/export?format=dbc").expect(200).body();
    }

    Answer list(String table, String query) {
        return admin.get(table + "?busId=" + busId + "&" + query);
    }

    long idOf(String table, String name) {
        return list(table, "name=" + name).expect(200).number("/items/0/id");
    }

    String routeOf(String table, String name) {
        return table + "/" + idOf(table, name);
    }

    /** Revisions are numbered without gaps, so the numbers of two of these tell how many were written in between. */
    long writeRevision() {
        admin.patch("sites/" + siteId, "{'name': '?'}", UUID.randomUUID()).expect(200);
        return admin.get("sites/" + siteId + "/history").number("/items/0/revision");
    }

    long revisionsWrittenBy(Runnable work) {
        long before = writeRevision();
        work.run();
        return writeRevision() - before - 1;
    }
}
