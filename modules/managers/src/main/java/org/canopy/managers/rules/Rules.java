package org.canopy.managers.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.dto.access.Actor;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/** Works into a change set what follows from it, and judges the state that it would leave. */
public final class Rules {
    private final ChangeSet changes;
    private final Actor actor;
    private final Captions captions;
    private final Predicate<Dto> readable;
    private final IdentifierScheme scheme;

    /** No message names a record that is not readable. */
    public Rules(ChangeSet changes, Actor actor, LanguageChoice languages, Predicate<Dto> readable) {
        this.changes = changes;
        this.actor = actor;
        this.captions = new Captions(changes, languages);
        this.readable = readable;
        this.scheme = new IdentifierScheme(changes);
    }

    /** Changes the records that go with those changed since the last call. What a source puts in afterwards wins. */
    public void follow() {
        ReferenceRules references = new ReferenceRules(changes, captions, readable);
        for (List<RowChange<? extends Dto>> steps = changes.takeRecent();
                !steps.isEmpty();
                steps = changes.takeRecent()) {
            references.deleteParts(steps);
            scheme.follow(of(NodeDto.class, steps), of(IdentifierSlotDto.class, steps));
            SignalTypes.follow(changes, of(SignalTypeDto.class, steps));
            Multiplexors.follow(changes, of(SignalDto.class, steps));
            NameReferences.follow(changes, of(NodeDto.class, steps));
            new FrameKindRules(changes).follow(of(BusDto.class, steps), of(MessageDto.class, steps));
            new VehicleRules(changes).follow(steps);
            new CompanyRules(changes)
                    .follow(actor, of(SiteDto.class, steps), of(BusDto.class, steps), of(LanguageDto.class, steps));
        }
        references.unlinkDeleted();
    }

    /** Gives a record that someone has made by hand what it starts with. One from a file or a copy comes as it is. */
    public void furnish(Dto created) {
        if (created instanceof SoftwareModuleDto module) {
            PinRules.addHardwarePins(changes, module);
        } else if (created instanceof NodeDto || created instanceof IdentifierSlotDto) {
            scheme.furnish(created);
        } else if (created instanceof BusDto bus && bus.busTypeId() != null) {
            new FrameKindRules(changes).align(bus);
        }
    }

    /** Takes a record on a bus out of all references that may be empty. */
    public void detach(Dto record) {
        new ReferenceRules(changes, captions, readable).detach(record);
    }

    /** Follows first. A violation by a record that has only followed is blamed on its cause. */
    public List<Violation> check(Tolerance tolerance) {
        follow();
        Stream<Stream<Violation>> byRule = Stream.of(
                scheme.violations(),
                new KeyRules(changes, readable).violations(),
                new ReferenceRules(changes, captions, readable).violations(),
                BusLimits.violations(changes),
                new CompanyRules(changes).violations(),
                new VehicleRules(changes).violations(),
                SignalTypes.violations(changes),
                new PinRules(changes, readable).violations(),
                newDefects(tolerance));
        List<Violation> all = new ArrayList<>();
        Set<List<Object>> blamed = new HashSet<>();
        byRule.forEach(found -> {
            // One fault often breaks several rules, and the first says it best.
            List<Violation> further = found.map(this::blamed)
                    .filter(violation -> !blamed.contains(placeOf(violation)))
                    .toList();
            further.forEach(violation -> blamed.add(placeOf(violation)));
            all.addAll(further);
        });
        return all;
    }

    private Stream<Violation> newDefects(Tolerance tolerance) {
        Predicate<RecordKey> judged =
                record -> !tolerance.keepsOwn() || changes.causeOf(record).isPresent();
        Stream<Defects> kinds = tolerance.keepsOwn()
                ? Stream.of(new LayoutDefects(changes, judged, false))
                : Stream.of(
                        new LayoutDefects(changes, judged, tolerance.typed()),
                        new Multiplexors(changes),
                        new SignalTypes(changes),
                        scheme,
                        new NameReferences(changes));
        return kinds.flatMap(kind -> {
            Map<List<Object>, Violation> defects = kind.in(changes);
            if (!defects.isEmpty()) {
                defects.keySet().removeAll(kind.in(changes.before()).keySet());
            }
            if (!defects.isEmpty()) {
                tolerance
                        .earlier()
                        .get()
                        .forEach(state ->
                                defects.keySet().removeAll(kind.in(state).keySet()));
            }
            return defects.values().stream().filter(defect -> judged.test(defect.record()));
        });
    }

    private Violation blamed(Violation violation) {
        return changes.causeOf(violation.record()).map(violation::blamedOn).orElse(violation);
    }

    private static List<Object> placeOf(Violation violation) {
        return List.of(violation.record(), requireNonNullElse(violation.field(), violation.message()));
    }

    private static <D extends Dto> List<RowChange<D>> of(Class<D> table, List<RowChange<? extends Dto>> steps) {
        return steps.stream().flatMap(step -> step.in(table)).toList();
    }
}
