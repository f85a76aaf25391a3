package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.exchange.ImportManager;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that fill a bus from a file. */
abstract class NetworkTest extends ManagerTest {
    static final String PUMP = """
            VERSION "1"

            BU_: Pump Cab

            BO_ 256 Status: 8 Pump
             SG_ Pressure : 0|16@1+ (0.1,0) [0|40] "bar" Cab
             SG_ Level : 16|8@1+ (1,0) [0|100] "%" Cab

            BO_ 512 Diagnosis: 8 Cab
             SG_ Service M : 0|8@1+ (1,0) [0|0] "" Pump
             SG_ Page m1M : 8|8@1+ (1,0) [0|0] "" Pump
             SG_ Hours m2 : 16|16@1+ (1,0) [0|0] "h" Pump

            EV_ Ignition: 0 [0|1] "" 0 1 DUMMY_NODE_VECTOR3 Cab;

            CM_ BU_ Cab "Driver's panel";
            CM_ SG_ 256 Pressure "At the outlet";
            BA_DEF_REL_ BU_SG_REL_ "Timeout" INT 0 65535;
            BA_REL_ "Timeout" BU_SG_REL_ Cab SG_ 256 Pressure 500;
            SG_MUL_VAL_ 512 Page Service 1-1;
            SG_MUL_VAL_ 512 Hours Page 2-4;
            """;

    @Inject
    ImportManager imports;

    @Inject
    private ExportManager exports;

    BusDto bus;

    @BeforeEach
    void addBus() {
        bus = scene.the(BusDto.class);
    }

    ImportReport importFile(String text) {
        return importFile(text, null);
    }

    ImportReport importFile(String text, Long baseRevision) {
        return imports.commit(
                admin,
                bus.id(),
                upload(text),
                ImportOptions.DEFAULT,
                new PreviewToken(null, baseRevision),
                stage -> {});
    }

    ImportReport preview(String text) {
        return imports.preview(admin, bus.id(), upload(text), ImportOptions.DEFAULT, stage -> {});
    }

    String export() {
        Download file = exports.export(admin, bus.id(), ExportOptions.DEFAULT);
        return new String(file.content().bytes(), file.charset());
    }

    <D extends Dto> List<D> all(Class<D> table) {
        return managers.of(table)
                .page(admin.at(bus.place()), Query.of(Filter.everything()))
                .items();
    }

    <D extends Dto> D named(Class<D> table, String name) {
        return managers.of(table)
                .page(admin.at(bus.place()), Query.of(Filter.equal("name", name)))
                .items()
                .get(0);
    }

    private static Upload upload(String text) {
        return new Upload("pump.dbc", text.getBytes(UTF_8));
    }
}
