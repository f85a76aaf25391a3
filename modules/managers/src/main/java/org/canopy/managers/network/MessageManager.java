package org.canopy.managers.network;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.check.Severity;
import org.canopy.can.network.Definitions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageFields;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.Clones;
import org.canopy.managers.rules.IdentifierScheme;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.writing.Write;

@ApplicationScoped
public class MessageManager extends NetworkPartManager<MessageDto> {
    @Inject
    BusManager buses;

    /** Creates the messages that numbered nodes lack in the slots of a bus, where the id is free and the finding is not accepted. */
    public List<MessageDto> fillSlots(WorkContext context, long busId) {
        Place place = buses.get(context, busId).place();
        context.actor().require(policy().create(), place);
        return createAll(
                context,
                write -> IdentifierScheme.fill(write.lock(Set.of(place)).changes(), busId));
    }

    /** Parts of an id take the place of the whole one. */
    @Override
    protected Values startOfCopy(MessageDto original, Values given) {
        Values start = super.startOfCopy(original, given);
        return given.get("canId") != null
                        || given.only(MessageFields.ID_PARTS::contains).isEmpty()
                ? start
                : start.only(name -> !name.equals("canId") && !name.equals("extended"))
                        .with(type().allValuesOf(original, () -> Definitions.NONE)
                                .only(name -> MessageFields.ID_PARTS.contains(name)
                                        && !(name.equals("destinationAddress") && given.has("pgn"))));
    }

    @Override
    protected void furnishCopy(Write write, MessageDto original, MessageDto copy) {
        Clones.ofParts(write.changes(), original, copy);
        // The defects of the original's signals come along, but no others.
        Set<Rule> known = rulesBrokenBy(write, original);
        if (known.containsAll(rulesBrokenBy(write, copy))) {
            write.tolerate(Tolerance.OWN_DEFECTS);
        }
    }

    private static Set<Rule> rulesBrokenBy(Write write, MessageDto message) {
        return Checks.of(MessageParts.of(write.changes(), Set.of(message.id()))
                        .get(0)
                        .toMessage())
                .stream()
                .map(Finding::rule)
                .filter(rule -> rule.severity() == Severity.ERROR)
                .collect(toSet());
    }
}
