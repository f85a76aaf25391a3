package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import org.canopy.server.support.CanopyProcess;
import org.canopy.server.support.InBrowser;
import org.canopy.server.support.RunningCanopy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InBrowser.class)
class AddedLanguageIT {
    @Test
    void aFileInTheDataFolderAddsAnInterfaceLanguage(Page page) throws Exception {
        try (CanopyProcess server = new CanopyProcess()) {
            Path folder = Files.createDirectories(server.data().resolve("languages"));
            Files.writeString(
                    folder.resolve("phrases_fr.properties"),
                    "signIn.title=Se connecter\nhome.heading=Vos réseaux {7}\n");
            RunningCanopy canopy = server.start();

            Screen screen =
                    new Screen(page).open(canopy.url("/")).drop("Language").follow("français");
            assertThat(page).hasTitle("Se connecter · Canopy");
            screen.enterCredentials("admin", canopy.password("admin"));

            assertThat(screen.heading()).hasText("Vos réseaux {7}");
            assertThat(page.locator("main")).containsText("Canopy is empty");
            assertThat(folder.resolve("template.properties")).content().contains("signIn.title=Sign in");
        }
    }
}
