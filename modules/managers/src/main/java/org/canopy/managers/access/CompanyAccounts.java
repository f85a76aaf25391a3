package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dao.access.UserController;
import org.canopy.dto.access.CompanyIdentity;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Finds the user for a company sign-in by its subject alone. A name that someone else has is never a match. */
@ApplicationScoped
@Transactional
class CompanyAccounts {
    private static final int LOGIN_STEM = 90;
    private static final int TEXT_LENGTH = 255;

    @Inject
    UserController users;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    /** At their first sign-in they are created, with no grants. */
    public UserDto userFor(WorkContext context, CompanyIdentity identity) {
        String subject = Notation.code(identity.account()) + " " + identity.subject();
        return users.withSubject(subject).orElseGet(() -> create(context, identity, subject));
    }

    private UserDto create(WorkContext context, CompanyIdentity identity, String subject) {
        RecordType<UserDto> type = users.type();
        String login = freeLogin(identity.login());
        Values offered =
                Values.of("name", cut(identity.name().strip(), TEXT_LENGTH)).with("mail", identity.mail());
        Values values = type.initialValues()
                .with("login", login)
                .with("name", login)
                .with("password", "")
                .with("account", identity.account())
                .with(offered.only(name ->
                        requests.problems(type, offered.only(name::equals)).isEmpty()));
        Write write = writer.begin(context.because("First sign-in")).waiveRights();
        UserDto user = write.changes().create(type, values);
        return write.insertWith(type, user, checked -> users.saveWithSubject(checked, subject))
                .commit()
                .stored(type, user);
    }

    /** One that differs from another only in case would pass for it in a history. */
    private String freeLogin(String wanted) {
        String stem = cut(wanted.replaceAll("[^\\p{L}\\p{N}._@+-]", "_"), LOGIN_STEM);
        List<UserDto> similar = users.all(new Filter.Contains("login", stem));
        return Stream.iterate(1, count -> count + 1)
                .map(count -> count == 1 ? stem : stem + "-" + count)
                .filter(login -> similar.stream().map(UserDto::login).noneMatch(login::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }
}
