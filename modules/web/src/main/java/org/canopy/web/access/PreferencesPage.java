package org.canopy.web.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.can.text.Phrase;
import org.canopy.dto.notices.MailChoice;
import org.canopy.managers.access.UserManager;
import org.canopy.managers.notices.NotificationManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Preferences;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class PreferencesPage {

    private String theme = "";
    private String start = "";
    private String units = "";
    private String startBit = "";
    private boolean review;
    private String mail = "";

    @Inject
    Work work;

    @Inject
    Preferences preferences;

    @Inject
    Notices notices;

    @Inject
    NotificationManager inbox;

    @Inject
    UserManager users;

    @PostConstruct
    void read() {
        theme = preferences.get(Preferences.THEME);
        units = preferences.get(Preferences.UNITS);
        startBit = preferences.get(Preferences.START_BIT);
        start = preferences.get(Preferences.START);
        mail = preferences.get(MailChoice.PREFERENCE);
        review = !preferences.get(Preferences.REVIEW).isEmpty();
    }

    public void save() {
        preferences.set(Preferences.THEME, theme);
        preferences.set(Preferences.UNITS, units);
        preferences.set(Preferences.START_BIT, startBit);
        preferences.set(Preferences.START, start);
        preferences.set(Preferences.REVIEW, review ? "true" : "");
        preferences.set(MailChoice.PREFERENCE, mail);
        notices.done(Phrase.of("form.saved"));
        Browser.reload();
    }

    public String getTheme() {
        return theme;
    }

    public void setTheme(@Nullable String theme) {
        this.theme = requireNonNullElse(theme, "");
    }

    public String getStart() {
        return start;
    }

    public void setStart(@Nullable String start) {
        this.start = requireNonNullElse(start, "");
    }

    public String getUnits() {
        return units;
    }

    public void setUnits(@Nullable String units) {
        this.units = requireNonNullElse(units, "");
    }

    public String getStartBit() {
        return startBit;
    }

    public void setStartBit(@Nullable String startBit) {
        this.startBit = requireNonNullElse(startBit, "");
    }

    public boolean isReview() {
        return review;
    }

    public void setReview(boolean review) {
        this.review = review;
    }

    /** Where the mails go, or why there are none. */
    public Phrase aboutMail() {
        String address = users.get(
                        work.everywhere(), requireNonNull(work.actor().userId()))
                .mail();
        return Phrase.of(
                !inbox.sendsMail()
                        ? "preferences.noMailServer"
                        : address.isEmpty() ? "preferences.noMailAddress" : "preferences.mailTo",
                address);
    }

    public String getMail() {
        return mail;
    }

    public void setMail(@Nullable String mail) {
        this.mail = requireNonNullElse(mail, "");
    }
}
