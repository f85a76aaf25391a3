package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MainJobIT extends OnOwnBus {

    @Test
    void anEngineerImportsChangesAFactorSeesWhoDidAndExportsOneChangedLine() throws IOException {
        screen.open("/")
                .click(screen.page().locator(".tiles").getByText(busName))
                .follow("Import")
                .upload("winch.dbc", DBC);
        assertThat(screen.page().locator(".figures")).containsText("7 to create");
        screen.press("Import");
        assertThat(screen.notes()).containsText("winch.dbc was imported: 7 created");
        List<String> before = screen.follow("Export").download().lines().toList();

        screen.follow("Signals").follow("RopeForce").follow("Edit");
        screen.type("Factor", "0.125").type("Reason", "New load cell").press("Save");

        assertThat(screen.heading()).hasText("Signal RopeForce");
        Locator change = screen.rows("detail").first();
        assertThat(change).containsText("engineer");
        assertThat(change).containsText("New load cell");
        assertThat(change.locator(".difference")).hasCount(1);
        assertThat(change.locator("del")).hasText("0.1");
        assertThat(change.locator("ins")).hasText("0.125");

        List<String> after = screen.follow("Export").download().lines().toList();
        assertThat(after).hasSameSizeAs(before);
        assertThat(IntStream.range(0, after.size())
                        .filter(line -> !after.get(line).equals(before.get(line)))
                        .mapToObj(after::get))
                .containsExactly(" SG_ RopeForce : 0|16@1+ (0.125,0) [0|500] \"kN\" Panel");
    }
}
