package org.canopy.managers.requests;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Meaning;
import org.canopy.can.diff.Side;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.query.Records;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestImpact;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.BusLoad;
import org.canopy.managers.analysis.Findings;
import org.canopy.managers.analysis.VehicleFindings;
import org.canopy.managers.changes.CachedRecords;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Renumbering;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.history.Comparisons;
import org.canopy.managers.merge.BusContent;
import org.canopy.managers.routing.WithBus;
import org.canopy.managers.vehicles.Rewiring;
import org.canopy.managers.vehicles.Wirings;

/** Says what a change request proposes, also after it has ended. */
@Gate
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class ProposalManager {

    @Inject
    ChangeRequestManager requests;

    @Inject
    LanguageManager languages;

    @Inject
    Controllers controllers;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    Drafts drafts;

    @Inject
    Wirings wirings;

    @Inject
    Rewiring rewiring;

    @Inject
    VehicleFindings between;

    /** From the bus that the draft began with, or last took in, to the draft. While that exists, the ids are those of its records. */
    public Comparison diff(WorkContext context, long id) {
        unitOfWork.readOneState();
        ChangeRequestDto request = requests.get(context, id);
        DraftStates states = drafts.statesOf(request);
        Renumbering copies = states.origins().inverse();
        Comparison comparison = compare(context, states);
        Additions additions =
                new Additions(states.proposed(), controllers.tables(), context.languages(), context.locale());
        return new Comparison(
                comparison.from(),
                comparison.to(),
                comparison.differences().stream()
                        .map(additions::detailed)
                        .map(line -> line.change() == Meaning.REMOVED
                                ? line
                                : request.state().isOpen() ? inDraft(line, copies) : afterEnd(line))
                        .toList());
    }

    public RequestImpact impact(WorkContext context, long id) {
        unitOfWork.readOneState();
        ChangeRequestDto request = requests.get(context, id);
        DraftStates states = drafts.statesOf(request);
        Comparison comparison = compare(context, states);
        Snapshot before = states.before();
        Snapshot after = states.proposed();
        // The draft's new records are to come onto the bus, so they must not be seen where they are.
        Records withoutDraft = new WithBus(
                wirings.stored(), new Snapshot(Stream.of(states.draft().bus())));
        ChangeSet applied = new ChangeSet(controllers.tables(), new CachedRecords(new WithBus(withoutDraft, before)));
        // Today's routes say nothing about a request that has ended.
        if (request.state().isOpen() && !wirings.vehiclesWith(before.bus().id()).isEmpty()) {
            BusContent.of(after).replace(BusContent.of(before), applied);
            rewiring.follow(applied);
        }
        List<FindingDto> earlier = findingsOf(before, applied.before(), context.locale());
        List<FindingDto> later = findingsOf(after, applied, context.locale());
        return new RequestImpact(
                states.isBehind(),
                comparison.differences().size(),
                (int) comparison.breaking(),
                comparison.differences().stream()
                        .flatMap(line -> line.nodes().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                comparison.differences().stream()
                        .filter(DifferenceDto::breaking)
                        .flatMap(line -> line.downstream().stream())
                        .distinct()
                        .toList(),
                without(later, earlier),
                without(earlier, later),
                BusLoad.of(before),
                BusLoad.of(after));
    }

    /** Those between the draft and the bus as it is now, with these choices. A choice can bring up further ones. */
    public List<Conflict> conflicts(WorkContext context, long id, Map<String, Side> choices) {
        unitOfWork.readOneState();
        return drafts.statesOf(requests.get(context, id))
                .merge(drafts.judgeFor(context), choices)
                .conflicts();
    }

    private Comparison compare(WorkContext context, DraftStates states) {
        LanguageChoice texts = languages.forFile(null);
        Snapshot before = states.before();
        Snapshot after = states.proposed();
        Comparisons.State from = Comparisons.State.of(before.bus().name(), before, texts);
        Comparisons.State to = Comparisons.State.of(states.draft().bus().name(), after, texts);
        Comparison byMeaning = Comparisons.withDownstream(
                Comparisons.between(from, to, texts, context.locale()), wirings.stored(), from, to);
        Stream<DifferenceDto> unseen =
                new UnseenChanges(before, after, texts, context.locale()).all(controllers.tables());
        return new Comparison(
                byMeaning.from(),
                byMeaning.to(),
                Stream.concat(byMeaning.differences().stream(), unseen).toList());
    }

    private List<FindingDto> findingsOf(Snapshot bus, Records state, Locale locale) {
        return Stream.concat(
                        Findings.of(bus, locale).stream(),
                        between.inState(bus.bus().id(), state, locale).stream())
                .toList();
    }

    private DifferenceDto inDraft(DifferenceDto line, Renumbering copies) {
        Long recordId = line.recordId();
        Long ownerId = line.ownerId();
        String owners = controllers
                .named(line.table())
                .type()
                .owner()
                .map(owner -> owner.target().name())
                .orElse("");
        return RecordType.of(DifferenceDto.class)
                .with(
                        line,
                        Values.of("recordId", recordId == null ? null : copies.of(line.table(), recordId))
                                .with("ownerId", ownerId == null ? null : copies.of(owners, ownerId)));
    }

    /** What the draft had added went with it. */
    private static DifferenceDto afterEnd(DifferenceDto line) {
        return line.change() == Meaning.ADDED
                ? RecordType.of(DifferenceDto.class)
                        .with(line, Values.of("recordId", null).with("ownerId", null))
                : line;
    }

    /** A finding is the same if it is about the same records, whatever they are called by now. */
    private static List<FindingDto> without(List<FindingDto> findings, List<FindingDto> others) {
        Function<FindingDto, List<Object>> identity = finding -> finding.routeId() != null
                ? List.of(finding.rule(), finding.routeId())
                : finding.messageId() == null
                        ? List.of(finding.rule(), finding.place())
                        : List.of(
                                finding.rule(),
                                finding.messageId(),
                                finding.rule().equals(Rule.NO_RECEIVER.code())
                                        ? Set.of()
                                        : Set.copyOf(finding.signalIds()));
        Set<List<Object>> known = others.stream().map(identity).collect(toSet());
        return findings.stream()
                .filter(finding -> !known.contains(identity.apply(finding)))
                .toList();
    }
}
