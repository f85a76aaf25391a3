package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AddedLanguageIT extends InCompany {

    @Test
    void aFileInTheDataFolderAddsAnInterfaceLanguage() throws Exception {
        api.create("users", Map.of("login", unique, "name", unique, "password", OnOwnBus.PASSWORD));

        screen.open(url("/sign-in")).drop("Language").follow("français");
        assertThat(screen.page()).hasTitle("Se connecter · Canopy");
        screen.enterCredentials(unique, OnOwnBus.PASSWORD);

        assertThat(screen.heading()).hasText("Vos réseaux {7}");
        assertThat(screen.page().locator(".menu")).containsText("Catalogs");
        assertThat(company.languages().resolve("template.properties")).content().contains("signIn.title=Sign in");
    }
}
