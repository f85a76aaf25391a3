package org.canopy.server.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A table that vanishes stands for any fault that nobody expected. */
class IncidentIT extends InCompany {

    private static final Pattern REFERENCE = Pattern.compile("\\b\\p{XDigit}{8}\\b");

    @Test
    void aPageAnActionAndTheApiEachShowAReferenceThatIsInTheLog() throws Exception {
        signInAsAdmin(screen).open(url("/cycles/new")).type("Name", unique).type("Period (ms)", "5");
        Screen second = new Screen(screen.page().context().newPage());
        second.open(url("/cycles")).press("Add a row");
        company.execute("alter table cycles rename to cycles_away");
        try {
            assertIncident(screen.press("Save").notes().first().innerText());
            assertThat(second.page().navigate(url("/cycles")).status()).isEqualTo(500);
            assertIncident(second.page().locator("main").innerText());
            assertIncident(second.page()
                    .request()
                    .get(
                            url("/api/v1/cycles"),
                            RequestOptions.create().setHeader("Authorization", "Bearer " + api.token()))
                    .text());
        } finally {
            company.execute("alter table cycles_away rename to cycles");
        }
    }

    private void assertIncident(String shown) throws IOException {
        Matcher reference = REFERENCE.matcher(shown);

        assertThat(reference.find()).as(shown).isTrue();
        assertThat(shown).doesNotContain("Exception", "CYCLES", "org.");
        assertThat(company.log()).containsPattern("Incident " + reference.group() + ".*Exception");
    }
}
