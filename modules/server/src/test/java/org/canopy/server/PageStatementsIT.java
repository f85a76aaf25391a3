package org.canopy.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.canopy.server.support.Gauges;
import org.canopy.server.support.GeneratedBus;
import org.canopy.server.support.RunningCanopy;
import org.canopy.server.support.SharedCanopy;
import org.canopy.server.support.Visitor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Pins the SQL statements of whole pages, for an engineer. A change that needs more has to say so here. One that needs
 * fewer lowers the number.
 */
@ExtendWith(SharedCanopy.class)
class PageStatementsIT {
    private static final String PASSWORD = "a long enough password";

    private static Gauges gauges;
    private static Visitor engineer;
    private static Map<String, String> small;
    private static Map<String, String> large;

    @BeforeAll
    static void fill(RunningCanopy canopy) throws Exception {
        Caller admin = Caller.admin(canopy);
        long site = admin.create("sites", "{'code': 'SQL', 'name': 'Counting plant'}");
        long user = admin.create("users", "{'login': 'counter', 'name': 'Counter', 'password': '?'}", PASSWORD);
        admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'engineer'}", user, site);
        small = busOf(admin, site, 32, 2);
        large = busOf(admin, site, 400, 30);
        gauges = new Gauges(canopy.address());
        engineer = new Visitor(canopy.address(), "counter", PASSWORD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            /signals?bus=BUS 22
            /signals?bus=BUS&q=_&sort=-name 22
            /signals/SIGNAL 40
            /signals/SIGNAL/edit 42
            /messages/MESSAGE 40
            /messages/MESSAGE?tab=history 39
            /buses/BUS 45
            /findings?bus=BUS 23
            /matrix?bus=BUS 26
            """)
    void aPageTakesSoManyStatementsHoweverLargeItsBus(String page, int statements) throws Exception {
        assertThat(List.of(statementsOf(page, small), statementsOf(page, large)))
                .allMatch(count -> count <= statements, "at most " + statements)
                .contains((long) statements);
    }

    /** The least of several visits, since the first fills caches. */
    private static long statementsOf(String page, Map<String, String> ids) throws Exception {
        String address = Pattern.compile("[A-Z]+").matcher(page).replaceAll(name -> ids.get(name.group()));
        long least = Long.MAX_VALUE;
        for (int visit = 0; visit < 3; visit++) {
            least = Math.min(least, gauges.statementsOf(() -> engineer.open(address)));
        }
        return least;
    }

    private static Map<String, String> busOf(Caller admin, long site, int signals, int edits) {
        long bus = admin.create("buses", "{'siteId': ?, 'name': 'Of ?'}", site, signals);
        admin.upload("buses/" + bus + "/import", GeneratedBus.of(1, signals)).expect(200);
        Answer first = admin.get("signals?limit=1&busId=" + bus);
        String signal = first.text("/items/0/id");
        IntStream.range(0, edits)
                .forEach(edit ->
                        admin.patch("signals/" + signal, "{'unit': 'u?'}", edit).expect(200));
        return Map.of("BUS", Long.toString(bus), "SIGNAL", signal, "MESSAGE", first.text("/items/0/messageId"));
    }
}
