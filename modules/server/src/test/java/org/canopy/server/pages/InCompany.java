package org.canopy.server.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.UUID;
import org.canopy.server.support.ApiClient;
import org.canopy.server.support.CompanyCanopy;
import org.canopy.server.support.InBrowser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** The base of tests on the server that has company sign-in. */
@ExtendWith({CompanyCanopy.Resolver.class, InBrowser.class})
abstract class InCompany {

    final String unique = "u" + UUID.randomUUID().toString().substring(0, 8);

    CompanyCanopy company;
    ApiClient api;
    Screen screen;

    @BeforeEach
    void openBrowser(CompanyCanopy company, Page page) {
        this.company = company;
        api = company.api();
        screen = new Screen(page);
    }

    String url(String path) {
        return company.canopy().url(path);
    }

    Screen signInAsAdmin(Screen tab) {
        return tab.open(url("/sign-in"))
                .enterCredentials("admin", company.canopy().password("admin"));
    }

    JsonNode user(String login) throws IOException, InterruptedException {
        return api.get("users?login=" + login).at("/items/0");
    }

    String lastRefusal() throws IOException, InterruptedException {
        return api.get("security-events?event=sign-in-refused&sort=-at")
                .at("/items/0/detail")
                .asText();
    }
}
