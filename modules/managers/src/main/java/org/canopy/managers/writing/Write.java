package org.canopy.managers.writing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Places;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Renumbering;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.routing.Downstream;
import org.canopy.managers.rules.Rules;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.rules.Violation;
import org.jspecify.annotations.Nullable;

/**
 * One action on its way into the database. Its source locks the buses, fills the {@link #changes}, and commits. In a
 * {@link Previews preview} all of that happens too, except for locking and storing.
 */
public final class Write {
    private final WorkContext context;
    private final ChangeSet changes;
    private final WritableTables tables;
    private final Guards guards;
    private final Storage storage;
    private final PreviewState preview;
    private final List<Consequence> consequences;
    private final Places places;
    private final Captions captions;
    private final Rules rules;
    private final Set<Long> busIds = new TreeSet<>();
    private final Map<RecordType<?>, Right> readRights = new HashMap<>();
    private final Map<RecordKey, UnaryOperator<Dto>> inserts = new HashMap<>();
    private Tolerance tolerance;
    private boolean rightsWaived;
    private boolean ofRequest;

    /** The state of the changes that the rules have passed, so that a commit need not ask them again. */
    private long soundAt = -1;

    private long followedAt = -1;
    private long plannedAt = -1;
    private long downstreamAt = -1;
    private @Nullable Downstream downstream;
    private String plan = "";
    private String circumstances = "";

    private @Nullable Headline headline;
    private LongUnaryOperator storedIds = id -> id;

    Write(
            WorkContext context,
            ChangeSet changes,
            WritableTables tables,
            Guards guards,
            Storage storage,
            PreviewState preview,
            List<Consequence> consequences) {
        this.consequences = consequences;
        this.context = context;
        this.changes = changes;
        this.tables = tables;
        this.guards = guards;
        this.storage = storage;
        this.preview = preview;
        tolerance = context.channel() == Channel.PAGE ? Tolerance.TYPED : Tolerance.NONE;
        places = new Places(changes);
        captions = new Captions(changes, context.languages());
        rules = new Rules(changes, context.actor(), context.languages(), this::mayRead);
    }

    public WorkContext context() {
        return context;
    }

    public ChangeSet changes() {
        return changes;
    }

    public Rules rules() {
        return rules;
    }

    public <D extends Dto> WritableTable<D> table(RecordType<D> type) {
        return tables.of(type);
    }

    public Captions captions() {
        return captions;
    }

    public Place placeOf(Dto record) {
        return places.of(record);
    }

    public Set<Long> changedBuses() {
        return Guards.busesOf(this, change -> true);
    }

    /** Who has been getting the signals of the changed buses through gateways. */
    public Downstream downstream() {
        if (downstream == null || downstreamAt != changes.edits()) {
            downstream = new Downstream(changes.before(), changedBuses());
            downstreamAt = changes.edits();
        }
        return downstream;
    }

    public boolean isPreview() {
        return preview.isActive();
    }

    /** Waits for the other writers of these places' buses. It comes before anything on them is read. */
    public Write lock(Collection<Place> wanted) {
        wanted.forEach(places::note);
        guards.lockBuses(wanted.stream()
                .map(Place::busId)
                .filter(id -> id != null && !ChangeSet.isTemporary(id) && busIds.add(id))
                .toList());
        return this;
    }

    /** For buses that are deleted, and so cannot tell their sites. */
    public Write recall(Collection<Place> former) {
        former.forEach(places::note);
        return this;
    }

    /** For a source that has a proof of its own in place of a right, such as the user's password. */
    public Write waiveRights() {
        rightsWaived = true;
        return this;
    }

    /** For the copy that starts a draft, and for what brings it up to date or applies it. That is no edit, and needs no review. */
    public Write forRequest() {
        ofRequest = true;
        return this;
    }

    public boolean isForRequest() {
        return ofRequest;
    }

    public Write tolerate(Tolerance tolerance) {
        this.tolerance = tolerance;
        return this;
    }

    /** For a source that goes another way for these records, so that its plan has to change with them. */
    public Write dependingOn(List<Long> ids) {
        circumstances = ids.stream().map(id -> "-" + id).collect(joining());
        return this;
    }

    /** For an action that is more than what it does to its records. */
    public Write describe(Headline headline) {
        this.headline = headline;
        return this;
    }

    /** For a new record whose row needs more than its fields, such as a token's secret. */
    public <D extends Dto> Write insertWith(RecordType<D> type, D created, UnaryOperator<D> insert) {
        inserts.put(
                RecordKey.of(created), record -> insert.apply(type.javaType().cast(record)));
        return this;
    }

    /** The last revision of the locked buses. */
    public long baseRevision() {
        return guards.lastRevisionOf(busIds);
    }

    /** The same for as long as the action would do the same, to the same states. */
    public String plan() {
        follow();
        if (plannedAt != changes.edits()) {
            plan = Fingerprint.of(changes);
            plannedAt = changes.edits();
        }
        return plan + circumstances;
    }

    /** Refuses if the preview that the user has confirmed no longer holds. */
    public void requireCurrent(PreviewToken seen) {
        if ((seen.baseRevision() != null && seen.baseRevision() != baseRevision())
                || (seen.plan() != null && !seen.plan().equals(plan()))) {
            throw new StaleException(Phrase.of("refusal.stalePreview"), List.of());
        }
    }

    /** What the rules have against the changes. They name records, so a lack of rights is refused first. */
    public List<Violation> violations() {
        follow();
        if (!rightsWaived) {
            guards.requireRights(this);
        }
        if (soundAt == changes.edits()) {
            return List.of();
        }
        List<Violation> all = new ArrayList<>();
        changes.changedTables().forEach(type -> all.addAll(violationsIn(type)));
        all.addAll(rules.check(tolerance));
        soundAt = all.isEmpty() ? changes.edits() : soundAt;
        return all;
    }

    /** Whether the rules would let the changes pass as they are now. */
    public boolean isSound() {
        return rules.check(tolerance).isEmpty();
    }

    /** What the locks of others have against the changes. */
    public List<Phrase> locksInTheWay() {
        follow();
        return guards.locksOn(this).stream()
                .filter(lock -> lock.holdsAgainst(context.actor()))
                .map(lock -> lock.refusal().summary())
                .distinct()
                .toList();
    }

    /** What is changed, as far as the user may know. */
    public List<RecordChange> list() {
        return list(Integer.MAX_VALUE, Set.of());
    }

    /** The first ones, without some records and what follows from them. */
    public List<RecordChange> list(int most, Set<RecordKey> without) {
        follow();
        return describe(changes.changes()
                .filter(change -> isAsked(change) || mayRead(change.record()))
                .filter(change -> without.isEmpty()
                        || !without.contains(changes.causeOf(change.key())
                                .map(ChangeSet.Cause::record)
                                .orElseGet(change::key)))
                .limit(most)
                .collect(Collectors.toList()));
    }

    /** Those of the listed changes that only follow from the others. */
    public List<RecordChange> listFollowers() {
        return describe(changes.changes()
                .filter(change -> !isAsked(change) && mayRead(change.record()))
                .collect(Collectors.toList()));
    }

    public Write commit() {
        return commit(violations -> {
            throw Refusal.of(violations, captions);
        });
    }

    /** Stores all changes, or refuses them all. The source's own refusal gets the violations if there are any. */
    public Write commit(Consumer<List<Violation>> refusal) {
        Guards.requireWriter(context);
        List<Violation> violations = violations();
        List<LockDto> locks = guards.locksOn(this);
        locks.stream()
                .filter(lock -> lock.holdsAgainst(context.actor()))
                .findFirst()
                .ifPresent(lock -> {
                    throw lock.refusal();
                });
        if (!violations.isEmpty()) {
            refusal.accept(violations);
            throw Refusal.of(violations, captions);
        }
        if (!ofRequest) {
            guards.requireReview(this);
        }
        if (isPreview()) {
            preview.add(this);
        } else {
            guards.requireReason(this);
            storedIds = storage.store(this, inserts, locks);
        }
        return this;
    }

    /** The id that a record of the changes has after the commit. */
    public long storedId(long id) {
        return storedIds.applyAsLong(id);
    }

    /** A record of the changes as it is after the commit. */
    public <D extends Dto> D stored(RecordType<D> type, D record) {
        return isPreview() || !changes.changes(RecordKey.of(record))
                ? changes.find(type, record.id()).orElseThrow()
                : storage.read(type, storedId(record.id()));
    }

    Optional<Headline> headline() {
        return Optional.ofNullable(headline);
    }

    /** The buses of these changes. An import that changes nothing is still aimed at its own. */
    Set<Long> busesAimedAt(Predicate<RowChange<? extends Dto>> counted) {
        Set<Long> aimedAt = Guards.busesOf(this, counted);
        if (changes.changedTables().isEmpty()) {
            headline().map(any -> context.place().busId()).ifPresent(aimedAt::add);
        }
        return aimedAt;
    }

    /** Those that were asked for, and did not only follow. */
    boolean isAsked(RowChange<? extends Dto> change) {
        return changes.causeOf(change.key()).isEmpty();
    }

    /** These of its changes, with the receivers that they reach through gateways. */
    public List<RecordChange> describe(List<RowChange<? extends Dto>> rows) {
        // A draft is in no vehicle, but the records that it was copied from may be.
        Optional<Place> draft = rows.stream()
                .filter(row -> row.before() != null)
                .map(row -> placeOf(row.record()))
                .filter(Place::isDraft)
                .findFirst();
        Downstream reach = draft.map(place -> new Downstream(
                        changes.before(), Set.of(requireNonNull(place.real().busId()))))
                .orElseGet(this::downstream);
        Renumbering origins =
                draft.filter(any -> reach.hasVehicles()).map(storage::originsIn).orElseGet(Renumbering::new);
        return captions.describe(rows).stream()
                .map(change -> {
                    String table = RecordType.of(change.table()).name();
                    return change.id() == null
                            ? change
                            : change.reaching(reach.behind(table, origins.of(table, change.id())));
                })
                .toList();
    }

    private void follow() {
        rules.follow();
        if (followedAt != changes.edits()) {
            consequences.forEach(consequence -> consequence.addTo(this));
            rules.follow();
            followedAt = changes.edits();
        }
    }

    private <D extends Dto> List<Violation> violationsIn(RecordType<D> type) {
        return tables.of(type).violationsIn(context, changes.changes(type));
    }

    private boolean mayRead(Dto record) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        return context.actor()
                .may(readRights.computeIfAbsent(type, first -> tables.of(type).readRight()), places.of(record));
    }
}
