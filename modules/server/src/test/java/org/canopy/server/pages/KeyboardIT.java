package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeyboardIT extends OnOwnBus {
    @Test
    void aSignalIsCreatedFoundChangedAndDeletedWithoutAMouse() throws Exception {
        fillBus();
        openOnBus("nodes")
                .tabTo("Signals")
                .key("Enter")
                .tabTo("Skip to the content")
                .key("Enter")
                .tabTo("Create signal")
                .key("Enter");

        screen.tabTo("Message").keys("Request");
        assertThat(screen.page().locator(".ui-autocomplete-item:visible")).hasCount(1);
        screen.key("ArrowDown")
                .key("Enter")
                .tabTo("Name")
                .keys("Brake")
                .tabTo("Start bit (DBC)")
                .keys("8")
                .tabTo("Length (bits)")
                .keys("4")
                .tabTo("Signed")
                .key("Space")
                .tabTo("Save")
                .key("Enter");
        assertThat(screen.heading()).hasText("Signal Brake");
        assertThat(signal("Brake").path("signed").asBoolean()).isTrue();

        screen.tabTo("Signals")
                .key("Enter")
                .tabTo("Skip to the content")
                .key("Enter")
                .tabTo("Search")
                .keys("brak");
        assertThat(screen.rows("list")).hasCount(1);
        screen.tabTo("Edit Brake in the row")
                .key("Enter")
                .tabTo("Unit")
                .keys("Nm")
                .key("Enter");
        assertThat(screen.rows("list")).containsText("Nm");

        assertThat(screen.page().getByLabel("Edit Brake in the row")).isFocused();

        assertThat(screen.tabTo("Delete Brake").key("Enter").field("Reason")).isFocused();
        screen.keys("Not needed").key("Enter");
        assertThat(screen.notes()).containsText("Signal Brake was deleted");
    }
}
