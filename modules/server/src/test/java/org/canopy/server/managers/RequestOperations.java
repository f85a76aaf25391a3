package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.canopy.dto.access.Right.ADMINISTER_BUS;
import static org.canopy.dto.access.Right.ADMINISTER_SYSTEM;
import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.dto.access.Right.SIGNED_IN;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.ReviewRequiredException;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.history.Moment;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.notices.Notification;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.schema.Values;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.managers.discussion.CommentManager;
import org.canopy.managers.history.CompareManager;
import org.canopy.managers.notices.NotificationManager;
import org.canopy.managers.notices.WatchManager;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.managers.requests.ProposalManager;
import org.canopy.managers.requests.ReviewManager;
import org.canopy.managers.webhooks.WebhookManager;

/** Change requests, discussions and notices, and the right that each takes of someone who is not their author. */
abstract class RequestOperations extends AccessOperations {

    private long requestId;

    void closeRequest() {
        the(ReviewManager.class).take(admin, requestId, RequestStep.CLOSE, Values.NONE);
    }

    List<Operation> onRequests() {
        ChangeRequestManager requests = the(ChangeRequestManager.class);
        ReviewManager reviews = the(ReviewManager.class);
        ProposalManager proposals = the(ProposalManager.class);
        BusDto own = scene.add(BusDto.class, Values.NONE);
        Values proposal = Values.of("busId", bus.id()).with("title", "Finer");
        ChangeRequestDto request = requests.start(admin, proposal);
        long id = request.id();
        requestId = id;
        reviews.take(admin, id, RequestStep.SUBMIT, Values.NONE);
        reviews.take(scene.newUser(Role.SITE_ADMIN, bus.place()), id, RequestStep.APPROVE, Values.NONE);
        String reader = scene.newUser(Role.READER, bus.place()).actor().login();
        BusDto guarded = update(own, Values.of("reviewRequired", true));
        UUID others = refusedOn(guarded);
        // It would keep its site from being deleted.
        update(guarded, Values.of("reviewRequired", false));
        List<Operation> operations = new ArrayList<>(List.of(
                reading(
                        "ChangeRequestManager.page",
                        READ_SITE,
                        user -> requests.page(user.at(bus.place()), ALL).items()),
                reading("ChangeRequestManager.get", READ_SITE, user -> requests.get(user, id)),
                reading("ChangeRequestManager.start", READ_SITE, user -> requests.start(user, proposal)),
                reading(
                        "Manager.create",
                        READ_SITE,
                        user -> managers.of(NodeDto.class)
                                .create(
                                        user,
                                        Values.of("busId", request.draftBusId()).with("name", "Proposed"))),
                doing("ChangeRequestManager.carry", SIGNED_IN, SIGNED_IN, user -> {
                    assertThatThrownBy(() -> requests.carry(user, others, proposal), "another's edit")
                            .isInstanceOf(NotFoundException.class);
                }),
                doing(
                        "ChangeRequestManager.carryInto",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> assertThatThrownBy(() -> requests.carryInto(user, others, id), "another's edit")
                                .isInstanceOf(NotFoundException.class)),
                reading("ProposalManager.diff", READ_SITE, user -> proposals.diff(user, id)),
                reading("ProposalManager.impact", READ_SITE, user -> proposals.impact(user, id)),
                doing(
                        "ProposalManager.conflicts",
                        READ_SITE,
                        READ_SITE,
                        user -> proposals.conflicts(user, id, Map.of())),
                reading("ReviewManager.of", READ_SITE, user -> reviews.of(user, id)),
                reading("ReviewManager.update", READ_SITE, user -> reviews.update(user, id, Map.of())),
                doing("ReviewManager.candidates", READ_SITE, ADMINISTER_BUS, user -> reviews.candidates(user, id)),
                doing("ReviewManager.ask", READ_SITE, ADMINISTER_BUS, user -> reviews.ask(user, id, reader)),
                doing(
                        "ReviewManager.describe",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> reviews.describe(user, id, OptionalInt.empty(), Values.of("title", "Other"))),
                doing(
                        "ReviewManager.take",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> reviews.take(user, id, RequestStep.CLOSE, Values.NONE)),
                doing(
                        "ReviewManager.take",
                        READ_SITE,
                        EDIT_NETWORK,
                        user -> reviews.take(user, id, RequestStep.APPLY, Values.NONE)),
                reading(
                        "CompareManager.compareFor",
                        READ_SITE,
                        user -> the(CompareManager.class)
                                .compareFor(
                                        user,
                                        new Comparand.Bus(bus.id(), Moment.NOW),
                                        new Comparand.Bus(request.draftBusId(), Moment.NOW),
                                        null,
                                        "Pump"))));
        operations.addAll(onNotices(
                Values.of("table", "change-requests").with("recordId", id).with("text", "Why?")));
        return operations;
    }

    private List<Operation> onNotices(Values comment) {
        CommentManager comments = the(CommentManager.class);
        WatchManager watches = the(WatchManager.class);
        NotificationManager inbox = the(NotificationManager.class);
        WorkContext colleague = scene.newAdmin();
        long said = comments.add(colleague, comment).id();
        long watch = watches.watch(colleague, Values.of("busId", bus.id())).id();
        long webhook = scene.the(WebhookDto.class).id();
        Consumer<WorkContext> mention = user ->
                comments.add(colleague, comment.with("text", "@" + user.actor().login()));
        // Only its actor is a system administrator, so the stored user of the test's own is told nothing.
        Predicate<WorkContext> isStandIn = user -> user.actor().systemAdmin();
        return List.of(
                reading(
                        "CommentManager.page",
                        READ_SITE,
                        user -> comments.page(user, Query.of(Filter.equal("id", said)))
                                .items()),
                reading("CommentManager.add", READ_SITE, user -> comments.add(user, comment)),
                doing("CommentManager.resolve", READ_SITE, EDIT_NETWORK, user -> comments.resolve(user, said, true)),
                reading("WatchManager.watch", READ_SITE, user -> watches.watch(user, Values.of("busId", bus.id()))),
                doing(
                        "WatchManager.page",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> assertThat(watches.page(user, ALL).items())
                                .as("another's watch")
                                .isEmpty()),
                doing(
                        "WatchManager.unwatch",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> assertThatThrownBy(() -> watches.unwatch(user, watch), "another's watch")
                                .isInstanceOf(NotFoundException.class)),
                reading("NotificationManager.countUnread", READ_SITE, user -> {
                    mention.accept(user);
                    return isStandIn.test(user) || inbox.countUnread(user) > 0;
                }),
                reading("NotificationManager.page", READ_SITE, user -> {
                    mention.accept(user);
                    return isStandIn.test(user) || inbox.page(user, ALL).total() > 0;
                }),
                reading("NotificationManager.markRead", READ_SITE, user -> {
                    mention.accept(user);
                    return isStandIn.test(user)
                            || inbox.markRead(
                                            user,
                                            inbox.page(user, ALL).items().stream()
                                                    .mapToLong(Notification::id)
                                                    .max()
                                                    .orElse(0))
                                    .read();
                }),
                doing(
                        "NotificationManager.markAllRead",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> inbox.markAllRead(user, Instant.now())),
                doing(
                        "NotificationManager.markReadAbout",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> inbox.markReadAbout(user, "change-requests", requestId)),
                reading(
                        "WebhookManager.deliveries",
                        ADMINISTER_SYSTEM,
                        user -> the(WebhookManager.class).deliveries(user, webhook, ALL)));
    }

    /** The key of an edit that a colleague has tried on a protected bus. */
    private UUID refusedOn(BusDto bus) {
        WorkContext colleague = scene.newAdmin();
        return catchThrowableOfType(
                        ReviewRequiredException.class,
                        () -> managers.of(NodeDto.class)
                                .create(colleague, Values.of("busId", bus.id()).with("name", "New")))
                .edit()
                .orElseThrow();
    }
}
