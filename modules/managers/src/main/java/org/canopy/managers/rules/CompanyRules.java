package org.canopy.managers.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.formats.TextStyle;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/** What holds between sites, buses, languages and users. */
public record CompanyRules(ChangeSet changes) {
    public static final Filter ACTIVE_ADMINS = Filter.equal("systemAdmin", true).and(Filter.equal("active", true));

    /** How a bus is exported until a file says otherwise. */
    public static final Values NEW_BUS = Values.of(
                    "encoding", TextStyle.DEFAULT.charset().name())
            .with("encodingOpen", true)
            .with("crlf", TextStyle.DEFAULT.crlf())
            .with("definitions", Definitions.NONE);

    private static final Filter IS_DEFAULT = Filter.equal("companyDefault", true);

    /** Empty unless the user stops being an active system administrator. */
    public static Optional<Violation> asLastAdmin(RowChange<UserDto> change) {
        UserDto before = change.before();
        UserDto after = change.record();
        return before != null && before.systemAdmin() && before.active() && !(after.systemAdmin() && after.active())
                ? Optional.of(Violation.invalid(
                        after, after.active() ? "systemAdmin" : "active", Phrase.of("user.lastAdmin")))
                : Optional.empty();
    }

    void follow(
            Actor actor,
            List<RowChange<SiteDto>> sites,
            List<RowChange<BusDto>> buses,
            List<RowChange<LanguageDto>> languages) {
        created(sites).forEach(this::addTemplate);
        created(buses).forEach(bus -> letCreatorAdminister(actor, bus));
        languages.stream()
                .filter(step -> step.after() != null
                        && step.changes("companyDefault")
                        && step.record().companyDefault())
                .map(RowChange::record)
                .reduce((first, last) -> last)
                .ifPresent(this::takeDefault);
    }

    Stream<Violation> violations() {
        List<Violation> admins = changes.changes(UserDto.class).stream()
                .flatMap(change -> asLastAdmin(change).stream())
                .toList();
        return Stream.of(
                        changes.changes(LanguageDto.class).stream().flatMap(this::lostDefault),
                        admins.isEmpty() || changes.count(RecordType.of(UserDto.class), ACTIVE_ADMINS) > 0
                                ? Stream.<Violation>empty()
                                : admins.stream(),
                        changes.changes(UserDto.class).stream()
                                .filter(change -> change.changes("login"))
                                .flatMap(change -> lookalike(change.record())))
                .flatMap(Function.identity());
    }

    /** Not those that come back. */
    private static <D extends Dto> Stream<D> created(List<RowChange<D>> steps) {
        return steps.stream()
                .filter(step -> step.before() == null
                        && ChangeSet.isTemporary(step.record().id()))
                .map(RowChange::record);
    }

    private void addTemplate(SiteDto site) {
        changes.put(
                changes.draft(
                        RecordType.of(BusDto.class),
                        NEW_BUS.with("siteId", site.id()).with("name", "Template")),
                new ChangeSet.Cause(RecordKey.of(site), "name"));
    }

    private void letCreatorAdminister(Actor actor, BusDto bus) {
        RecordType<GrantDto> grants = RecordType.of(GrantDto.class);
        actor.grantAt(bus.place())
                .flatMap(grant -> changes.find(grants, grant.id()))
                .filter(grant -> grant.role() == Role.BUS_ADMIN)
                .ifPresent(grant -> changes.put(
                        grants.with(
                                grant,
                                "busIds",
                                Stream.concat(grant.busIds().stream(), Stream.of(bus.id()))
                                        .toList()),
                        new ChangeSet.Cause(RecordKey.of(bus), "name")));
    }

    private void takeDefault(LanguageDto language) {
        changes.all(LanguageDto.class, IS_DEFAULT).stream()
                .filter(other -> other.id() != language.id())
                .forEach(last -> changes.put(
                        RecordType.of(LanguageDto.class).with(last, "companyDefault", false),
                        new ChangeSet.Cause(RecordKey.of(language), "companyDefault")));
    }

    private Stream<Violation> lostDefault(RowChange<LanguageDto> change) {
        LanguageDto before = change.before();
        if (before == null || !before.companyDefault() || changes.count(change.type(), IS_DEFAULT) > 0) {
            return Stream.empty();
        }
        Phrase needed = Phrase.of("language.defaultNeeded");
        return Stream.of(
                change.after() == null
                        ? Violation.of(Violation.Kind.IN_USE, before, null, needed)
                        : Violation.invalid(before, "companyDefault", needed));
    }

    /** A login that differs from another only in case would pass for it in a history. */
    private Stream<Violation> lookalike(UserDto user) {
        return changes.all(UserDto.class, new Filter.Contains("login", user.login())).stream()
                .filter(other -> other.id() != user.id() && other.login().equalsIgnoreCase(user.login()))
                .filter(other -> other.id() < user.id() || !ChangeSet.isTemporary(other.id()))
                .limit(1)
                .map(other -> Violation.invalid(user, "login", Phrase.of("invalid.taken")));
    }
}
