package org.canopy.server.pages;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.server.support.RunningCanopy;

/** A browser tab, worked by what a person sees on it. Each step waits until the page has answered. */
record Screen(Page page) {

    static final String NETWORK_FILE = "DBC file or communication matrix (xlsx, xls, csv)";

    private static final String SESSION_COOKIE = "JSESSIONID";
    private static final Map<String, List<Cookie>> SESSIONS = new HashMap<>();

    Screen {
        // An answer to a click can be the order to load another page. Downloads leave the page where it is.
        page.addInitScript(
                "navigation.addEventListener('navigate', event => window.leaving = !event.destination.sameDocument && !event.formData)");
    }

    static {
        // A busy machine must not fail a test.
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    }

    /** Takes over the session of an earlier test if that still lasts, since checking a password is slow on purpose. */
    Screen signIn(RunningCanopy canopy, String login) {
        BrowserContext browser = page.context();
        String account = login + " at " + canopy.address();
        dropSession();
        browser.addCookies(SESSIONS.getOrDefault(account, List.of()));
        // Any page also takes away the notices that the earlier test has left.
        if (browser.request()
                        .get("/search", RequestOptions.create().setMaxRedirects(0))
                        .status()
                != 200) {
            open("/sign-in?next=/search").enterCredentials(login, canopy.password(login));
            SESSIONS.put(
                    account,
                    browser.cookies().stream()
                            .filter(cookie -> cookie.name.equals(SESSION_COOKIE))
                            .toList());
        }
        return this;
    }

    /** For the tests of what follows from signing in. */
    Screen signInAnew(RunningCanopy canopy, String login) {
        return dropSession().open("/sign-in").enterCredentials(login, canopy.password(login));
    }

    /** To the browser and its pages, this is the end of the session. */
    Screen dropSession() {
        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName(SESSION_COOKIE));
        return this;
    }

    Screen enterCredentials(String login, String password) {
        page.locator("[autocomplete=username]").fill(login);
        page.locator("[type=password]").fill(password);
        page.locator("[type=submit]").click();
        return settle();
    }

    Screen open(String address) {
        page.navigate(address);
        return settle();
    }

    Screen reload() {
        page.reload();
        return settle();
    }

    /** Within the open dialog, if there is one. */
    Screen press(String button) {
        return click(unfolded(AriaRole.BUTTON, button));
    }

    Screen follow(String link) {
        return click(unfolded(AriaRole.LINK, link));
    }

    /** From a list, by way of the record's page. */
    Screen openForm(String record) {
        return click(page.locator("tr[data-ri] td > a")
                        .getByText(record, new Locator.GetByTextOptions().setExact(true))
                        .first())
                .follow("Edit");
    }

    Screen edit(String record, boolean inRow) {
        return inRow ? follow("Edit " + record + " in the row") : openForm(record);
    }

    /** Opens More, or the group of the menu, if it is nowhere else. */
    private Locator unfolded(AriaRole role, String name) {
        Locator folded = front().locator(":is(.more, .menu details):not([open])")
                .filter(new Locator.FilterOptions()
                        .setHas(page.getByRole(
                                role,
                                new Page.GetByRoleOptions()
                                        .setName(name)
                                        .setExact(true)
                                        .setIncludeHidden(true))));
        if (named(role, name).count() == 0 && folded.count() > 0) {
            folded.first().locator("summary").first().click();
        }
        return named(role, name);
    }

    Screen click(Locator target) {
        target.click();
        return settle();
    }

    Screen type(String label, String text) {
        field(label).fill(text);
        return settle();
    }

    Screen choose(String label, String record) {
        return choose(label, record, record);
    }

    /** Chooses the one record that a part of its name finds. */
    Screen choose(String label, String typed, String record) {
        field(label).pressSequentially(typed);
        return click(page.getByRole(
                AriaRole.OPTION, new Page.GetByRoleOptions().setName(record).setExact(true)));
    }

    /** Opens a tab of a record, whatever its count. */
    Screen tab(String title) {
        return click(page.locator("#tabs a")
                .filter(new Locator.FilterOptions().setHasText(title))
                .first());
    }

    Screen upload(String name, String content) {
        return upload(NETWORK_FILE, Map.of(name, content));
    }

    Screen upload(String label, Map<String, String> files) {
        return attach(label, files).press("Preview");
    }

    Screen attach(String label, Map<String, String> files) {
        field(label)
                .setInputFiles(files.entrySet().stream()
                        .map(file -> new FilePayload(
                                file.getKey(), "text/plain", file.getValue().getBytes(StandardCharsets.UTF_8)))
                        .toArray(FilePayload[]::new));
        return this;
    }

    String download() throws IOException {
        return download("Download");
    }

    String download(String button) throws IOException {
        return Files.readString(
                page.waitForDownload(() -> named(AriaRole.BUTTON, button).click())
                        .path());
    }

    Locator field(String label) {
        return front().getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
                .and(page.locator(":is(input, textarea, select):visible"))
                .first();
    }

    Locator errorOf(String label) {
        return page.locator(".field")
                .filter(new Locator.FilterOptions()
                        .setHas(page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))))
                .locator(".error:not(:empty)");
    }

    Locator named(AriaRole role, String name) {
        return front().getByRole(
                        role, new Locator.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    Locator heading() {
        return page.locator("h1");
    }

    Locator notes() {
        return front().locator(".note:visible");
    }

    /** Apart from other notes, such as that of a lost lock, which comes when it comes. */
    Locator refusal() {
        return front().locator(".note.bad:visible");
    }

    /** The rows of the list with this id; the main one is {@code list}, that of a tab {@code detail}. */
    Locator rows(String list) {
        return page.locator("#" + list + " tr[data-ri]");
    }

    /** The names in the main list, in its order. */
    Locator names() {
        return rows("list").locator("td.kind-text > a");
    }

    Screen search(String text) {
        page.waitForResponse(
                answer -> answer.request().method().equals("POST"),
                () -> field("Search").fill(text));
        return settle();
    }

    Screen select(String label, String option) {
        field(label).selectOption(new SelectOption().setLabel(option));
        return settle();
    }

    Screen tick(String label) {
        return click(front().getByLabel(label).first());
    }

    Screen option(String radio) {
        return click(named(AriaRole.RADIO, radio));
    }

    /** Opens a menu that drops down. */
    Screen drop(String title) {
        return click(front().locator("summary")
                .filter(new Locator.FilterOptions().setHasText(title))
                .first());
    }

    /** Presses Tab until the focus is on the control of this name, as someone without a mouse would. */
    Screen tabTo(String name) {
        for (int presses = 0; presses < 150; presses++) {
            page.keyboard().press("Tab");
            Object focused = page.evaluate(
                    "(at => (at.ariaLabel ?? at.labels?.[0]?.textContent ?? at.textContent).trim())(document.activeElement)");
            if (name.equals(focused)) {
                return this;
            }
        }
        throw new AssertionError("Tab never reaches " + name);
    }

    Screen keys(String text) {
        page.keyboard().type(text);
        return settle();
    }

    Screen key(String key) {
        page.keyboard().press(key);
        return settle();
    }

    private Locator front() {
        Locator dialog = page.locator(".ui-dialog:visible");
        return dialog.count() > 0 ? dialog.last() : page.locator("body");
    }

    Screen settle() {
        page.waitForFunction("""
                () => document.readyState === 'complete' && !window.leaving && (!window.PrimeFaces
                    || (PrimeFaces.ajax.Queue.isEmpty() && !PrimeFaces.animationActive))""");
        // A dialog takes the focus on a timer of 50 ms, and timers fire in their order.
        page.waitForFunction(
                "() => !document.querySelector('.ui-dialog-mask') || new Promise(done => setTimeout(done, 50, true))");
        return this;
    }

    /** As from a file manager. */
    Screen dropOn(Locator target, Map<String, String> files) {
        target.evaluate("""
(target, files) => {
    const dataTransfer = new DataTransfer();
    Object.entries(files).forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
    target.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
}""", files);
        return this;
    }
}
