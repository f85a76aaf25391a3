package org.canopy.managers.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.Protocol;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.managers.access.Passwords;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.managers.generic.Managers;

/** An invented maker of fire trucks. */
@ApplicationScoped
class DemoCompany {
    @Inject
    Managers managers;

    @Inject
    ImportManager imports;

    @Inject
    Passwords passwords;

    @Inject
    DemoTruck truck;

    @Inject
    DemoVehicle vehicle;

    @Inject
    DemoRequest request;

    public void addIfEmpty(WorkContext context) {
        if (managers.of(SiteDto.class).count(context, Filter.everything()) > 0) {
            Console.say(
                    "The database has data, so the demo is not added. Sign in with the passwords of the first start,"
                            + " or start with an empty data folder to get new ones.");
            return;
        }
        DemoEntry demo = new DemoEntry(managers, context);
        DemoCatalogs.add(demo);
        long j1939 = demo.add(
                BusTypeDto.class,
                Values.of("name", "J1939 250k")
                        .with("protocol", Protocol.J1939)
                        .with("identifierBits", 29)
                        .with("bitRate", 250_000),
                "Truck chassis",
                "Lkw-Fahrgestell");
        long classic = demo.add(
                BusTypeDto.class, Values.of("name", "CAN 500k"), "Body and equipment", "Aufbau und Ausrüstung");
        long flexible = demo.add(
                BusTypeDto.class,
                Values.of("name", "CAN FD 500k/2M")
                        .with("protocol", Protocol.CAN_FD)
                        .with("dataBitRate", 2_000_000),
                "Motion control",
                "Bewegungssteuerung");

        long pumpers = demo.add(
                SiteDto.class,
                Values.of("code", "NORTH")
                        .with("name", "North plant")
                        .with("companyNumber", "0100")
                        .with("plantNumber", "01"),
                "Builds pumpers and tankers.",
                "Baut Lösch- und Tanklöschfahrzeuge.");
        long ladders = demo.add(
                SiteDto.class,
                Values.of("code", "SOUTH")
                        .with("name", "South plant")
                        .with("companyNumber", "0100")
                        .with("plantNumber", "02"),
                "Builds turntable ladders.",
                "Baut Drehleitern.");

        demo.add(
                MatrixProfileDto.class,
                Values.of("siteId", pumpers)
                        .with("name", "Pump supplier")
                        .with("layout", DemoEntry.resource("supplier.profile").strip())
                        .with("motorolaStartBit", StartBitConvention.LSB));
        long chassis = addBus(demo, pumpers, "Chassis", j1939);
        long body = addBus(demo, pumpers, "Body", classic);
        long pump = addBus(demo, pumpers, "Pump", classic);
        vehicle.addTo(demo, pumpers, chassis, body, pump);
        demo.add(
                ReleaseDto.class,
                Values.of("busId", pump).with("name", "1.0").with("note", "Sent to the maker of the pump controller."));
        addBus(demo, ladders, "Ladder", flexible);
        long aerial = truck.addTo(demo, pumpers);

        Console.say("The demo has an account for each role. Their passwords are shown only this once:");
        addAccount(
                demo, Role.SITE_ADMIN, "site administrator at NORTH and SOUTH", List.of(pumpers, ladders), List.of());
        addAccount(
                demo, Role.BUS_ADMIN, "administrator of two buses at NORTH", List.of(pumpers), List.of(pump, aerial));
        addAccount(demo, Role.ENGINEER, "engineer at NORTH and SOUTH", List.of(pumpers, ladders), List.of());
        addAccount(demo, Role.READER, "reader at NORTH", List.of(pumpers), List.of());
        request.addTo(context, pump);
        demo.add(
                WebhookDto.class,
                Values.of("name", "Firmware build")
                        .with("url", "https://ci.example.com/canopy")
                        .with("secret", passwords.random())
                        .with("active", false));
    }

    /** A bus's file has English comments. Its German ones are in a second file, to be read after the first. */
    private long addBus(DemoEntry demo, long siteId, String name, long busTypeId) {
        long busId = demo.add(
                BusDto.class, Values.of("siteId", siteId).with("name", name).with("busTypeId", busTypeId));
        String stem = name.toLowerCase(Locale.ROOT);
        String english = DemoEntry.resource(stem + ".dbc");
        String german = english.replaceAll("(?m)^CM_ .*\\R", "") + DemoEntry.resource(stem + ".de.dbc");
        importText(demo.context(), busId, stem + ".dbc", english, "en");
        importText(demo.context(), busId, stem + ".de.dbc", german, "de");
        return busId;
    }

    private void importText(WorkContext context, long busId, String name, String text, String language) {
        imports.commit(
                context,
                busId,
                new Upload(name, text.getBytes(StandardCharsets.UTF_8)),
                new ImportOptions(false, null, language),
                PreviewToken.NONE,
                stage -> {});
    }

    private void addAccount(DemoEntry demo, Role role, String what, List<Long> siteIds, List<Long> busIds) {
        String login = Notation.code(role);
        String password = passwords.random();
        long userId = demo.add(
                UserDto.class,
                Values.of("login", login)
                        .with(
                                "name",
                                "Demo "
                                        + Notation.title(role)
                                                .in(Locale.ENGLISH)
                                                .toLowerCase(Locale.ROOT))
                        .with("password", password));
        for (long siteId : siteIds) {
            demo.add(
                    GrantDto.class,
                    Values.of("userId", userId)
                            .with("siteId", siteId)
                            .with("role", role)
                            .with("busIds", busIds));
        }
        Console.account(login, password, what);
    }
}
