package org.canopy.web.access;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.PasswordChange;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.TokenManager;
import org.canopy.managers.access.UserManager;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.signin.SessionAuthentication;
import org.omnifaces.util.Faces;

/** The user's own password and API tokens. */
@Named
@ViewScoped
public class ProfilePage implements Serializable {
    private static final RecordType<PasswordChange> CHANGE = RecordType.of(PasswordChange.class);
    private static final RecordType<TokenDto> TOKEN = RecordType.of(TokenDto.class);
    private static final int USUAL_DAYS = 90;

    private FieldSet password;
    private FieldSet newToken;
    private DataPresenter tokens;

    @Inject
    Work work;

    @Inject
    Forms forms;

    @Inject
    Presenters presenters;

    @Inject
    UserManager users;

    @Inject
    TokenManager tokenManager;

    @Inject
    SessionAuthentication authentication;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        password = forms.fieldSet(CHANGE, CHANGE.fields(), Values.NONE);
        newToken = emptyTokenForm();
        tokens = presenters.create(
                Presenters.MAIN,
                new Source.Stored(
                        TOKEN, Place.COMPANY, Values.of("userId", work.actor().userId()), Filter.everything()),
                Use.PAGE);
    }

    public boolean hasPassword() {
        return users.get(work.everywhere(), requireNonNull(work.actor().userId()))
                        .account()
                == Account.LOCAL;
    }

    public FieldSet password() {
        return password;
    }

    public FieldSet newToken() {
        return newToken;
    }

    public DataPresenter tokens() {
        return tokens;
    }

    public void changePassword() {
        password.submit(values -> users.changeOwnPassword(work.everywhere(), values))
                .ifPresent(user -> {
                    authentication.renew(Faces.getRequest(), user.id());
                    notices.done(Phrase.of("profile.passwordChanged"));
                    Browser.reload();
                });
    }

    /** The secret goes into this one answer, and into no view or session. */
    public void issueToken() {
        newToken.submit(values -> tokenManager.issue(work.everywhere(), values)).ifPresent(issued -> {
            Faces.setRequestAttribute("secret", issued.secret());
            newToken = emptyTokenForm();
        });
    }

    private FieldSet emptyTokenForm() {
        return forms.fieldSet(
                TOKEN,
                Stream.of("name", "expiresOn", "readOnly").map(TOKEN::field).toList(),
                Values.of("expiresOn", LocalDate.now(ZoneOffset.UTC).plusDays(USUAL_DAYS)));
    }
}
