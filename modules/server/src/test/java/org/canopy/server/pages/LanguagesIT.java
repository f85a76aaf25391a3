package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LanguagesIT extends OnOwnBus {

    @BeforeEach
    void signInAsOwnUser() throws IOException, InterruptedException {
        fillBus();
        signInAsNew("engineer");
    }

    @Test
    void aGermanUserTypesACommaAndIsRefusedInGerman() throws Exception {
        openOnBus("signals")
                .drop("Language")
                .follow("Deutsch")
                .follow("RopeForce")
                .follow("Bearbeiten");
        assertThat(screen.field("Faktor")).hasValue("0,1");

        screen.type("Faktor", "1.125").press("Speichern");
        assertThat(screen.errorOf("Faktor")).containsText("kann 1125 oder 1,125 bedeuten");
        screen.type("Faktor", "1,125").press("Speichern");

        assertThat(screen.notes()).hasText("Gespeichert.");
        assertThat(signal("RopeForce").path("factor").asText()).isEqualTo("1.125");
    }

    @Test
    void aTextInAFallbackLanguageIsMarkedUntilItIsTranslatedInPlace() throws Exception {
        openOnBus("signals").drop("Language").follow("Deutsch");
        assertThat(screen.rows("list").locator(".language")).hasText("en");

        screen.follow("Übersetzungen");
        assertThat(screen.rows("detail")).containsText(new String[] {"Pull on the rope"});
        screen.follow("RopeForce in der Zeile bearbeiten");
        assertThat(screen.field("Beschreibung (Deutsch)")).isFocused();
        screen.type("Beschreibung (Deutsch)", "Zug am Seil").key("Control+Enter");

        assertThat(screen.rows("detail")).hasCount(0);
        assertThat(signal("RopeForce").path("description").toString())
                .isEqualTo("{\"de\":\"Zug am Seil\",\"en\":\"Pull on the rope\"}");
        assertThat(openOnBus("signals").rows("list").locator(".language")).hasCount(0);
    }

    @Test
    void savingATranslationOpensTheNext() throws Exception {
        api.importDbc(busId, (DBC + "CM_ SG_ 496 RopeLength \"Rope paid out\";\n").getBytes(StandardCharsets.UTF_8));

        openOnBus("translations?language=de")
                .follow("Edit RopeForce in the row")
                .type("Description (Deutsch)", "Zug")
                .press("Save");
        assertThat(screen.field("Description (English)")).hasValue("Rope paid out");
        screen.type("Description (Deutsch)", "Seillänge").press("Save");

        assertThat(screen.page().locator(".tabs")).hasText("Signals");
        assertThat(signal("RopeLength").at("/description/de").asText()).isEqualTo("Seillänge");
    }

    @Test
    void aThirdLanguageIsTypedIntoItsOwnBox() throws Exception {
        api.create("languages", Map.of("tag", "fr", "name", "Français"));

        openOnBus("translations?language=fr")
                .follow("Edit RopeForce in the row")
                .keys("Traction")
                .key("Control+Enter");

        assertThat(signal("RopeForce").path("description").toString())
                .isEqualTo("{\"en\":\"Pull on the rope\",\"fr\":\"Traction\"}");
    }

    @Test
    void aLanguageThatTheAdministratorAddsCanBeWrittenAndReadAtOnce() throws Exception {
        screen.signIn(canopy, "admin")
                .open("/languages/new")
                .type("Language tag", "it")
                .type("Name", "Italiano")
                .press("Save");
        assertThat(screen.heading()).hasText("Language Italiano");

        signInAsNew("engineer");
        openOnBus("signals")
                .openForm("RopeForce")
                .type("Description (Italiano)", "Tiro della fune")
                .press("Save");

        assertThat(screen.drop("Language").follow("italiano").page().locator(".facts"))
                .containsText("Tiro della fune");

        screen.signIn(canopy, "admin").open("/languages").follow("Delete Italiano");
        assertThat(screen.notes()).containsText("Signals (1): RopeForce");
    }
}
