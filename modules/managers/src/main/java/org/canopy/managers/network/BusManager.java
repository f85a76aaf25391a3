package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Values;
import org.canopy.formats.TextStyle;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Clones;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.rules.CompanyRules;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.writing.Headline;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BusManager extends GenericManager<BusDto> {

    @Inject
    SecurityLog log;

    public BusManager() {
        super(new Policy(Right.READ_SITE, Right.CREATE_BUS, Right.CONFIGURE_BUS, Right.ADMINISTER_BUS));
    }

    @Override
    public Place placeOf(BusDto bus) {
        return bus.id() == 0 ? Place.site(bus.siteId()) : bus.place();
    }

    @Override
    public Values complete(WorkContext context, @Nullable BusDto before, Values values) {
        String name = (String) values.get("encoding");
        Values all = before == null
                ? values.with(
                        CompanyRules.NEW_BUS.only(field -> !field.startsWith("encoding") || values.get(field) == null))
                : values;
        String former = before == null ? TextStyle.DEFAULT.charset().name() : before.encoding();
        return Optional.ofNullable(name)
                .flatMap(TextStyle::charsetNamed)
                .map(charset -> charset.name().equals(former)
                        ? all.with("encoding", former)
                        : all.with("encoding", charset.name())
                                .with("encodingOpen", false)
                                .with("byteOrderMark", Encodings.needsMark(charset)))
                .orElse(all);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable BusDto before, BusDto after) {
        // No tool would recognize a file in EBCDIC.
        return TextStyle.charsetNamed(after.encoding())
                        .filter(charset -> !Encodings.needsMark(charset)
                                || charset.name().matches("UTF-(16|32)[LB]E|UTF-16")
                                || (before != null && before.encoding().equals(after.encoding())))
                        .isPresent()
                ? List.of()
                : new Faults()
                        .add("encoding", "invalid.encoding", after.encoding())
                        .all();
    }

    /** Whoever may import may change what an import does on the bus's own row. Bringing a bus back takes its administrator. */
    @Override
    public void requireRights(WorkContext context, List<RowChange<BusDto>> changes) {
        for (RowChange<BusDto> change : changes) {
            boolean likeAnImport = change.action() == Action.UPDATED
                    && type().changes(change.before(), change.after()).stream()
                            .allMatch(field -> Set.of("description", "encoding", "encodingOpen")
                                            .contains(field.field())
                                    || type().field(field.field()).access() == Access.Mode.READ_ONLY);
            context.actor()
                    .require(
                            ChangeSet.isTemporary(change.record().id())
                                    ? Right.CREATE_BUS
                                    : likeAnImport ? Right.EDIT_NETWORK : Right.CONFIGURE_BUS,
                            context.place());
        }
    }

    /** Whoever lifts a protection can change the bus unseen. */
    @Override
    public void written(WorkContext context, List<RowChange<BusDto>> changes) {
        for (RowChange<BusDto> change : changes) {
            BusDto before = change.before();
            BusDto after = change.after();
            if (before != null && after != null && !protectionOf(before).equals(protectionOf(after))) {
                log.add(
                        SecurityEventDto.Event.PROTECTION_CHANGED,
                        context,
                        "%s: %s → %s. %s"
                                .formatted(
                                        log.nameOf(context, after.place()),
                                        protectionOf(before),
                                        protectionOf(after),
                                        context.reason())
                                .strip());
            }
        }
    }

    /** With all that is on the original, apart from its releases. */
    @Override
    public BusDto duplicate(WorkContext context, long originalId, Values given) {
        Place place = get(context, originalId).place();
        return createAll(context, write -> {
                    BusDto original = write.lock(Set.of(place)).changes().get(BusDto.class, originalId);
                    boolean recoded =
                            given.has("encoding") && !original.encoding().equals(given.get("encoding"));
                    Values inherited = type().valuesOf(original)
                            .only(name -> !type().field(name).isIdentity()
                                    && type().field(name).access() == Access.Mode.READ_ONLY
                                    && !name.equals("draftOf")
                                    && !(recoded && name.equals("byteOrderMark")));
                    BusDto copy = edits().create(
                                    write,
                                    type(),
                                    type().valuesOf(original)
                                            .only(name -> type().field(name).access() != Access.Mode.READ_ONLY)
                                            .with(given),
                                    inherited);
                    write.rules().follow();
                    Clones.ofContent(write.changes(), original, copy);
                    write.changes().markComplete();
                    if (!Objects.equals(copy.busTypeId(), original.busTypeId())) {
                        write.rules().furnish(copy);
                    }
                    write.tolerate(Tolerance.OWN_DEFECTS).describe(Headline.of(Deed.COPIED, ""));
                    return List.of(copy);
                })
                .get(0);
    }

    /** Its attributes are a part of its network. */
    @Override
    protected Right rightToChange(Values given) {
        return !given.isEmpty() && Set.of("attributes", "definitions").containsAll(given.fields())
                ? Right.EDIT_NETWORK
                : super.rightToChange(given);
    }

    private static String protectionOf(BusDto bus) {
        return bus.reviewRequired() ? "review required, approvals: " + bus.requiredApprovals() : "no review required";
    }
}
