package org.canopy.managers.webhooks;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.webhooks.DeliveryController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.writing.Write;

/** Queues an event for each webhook that wants it, in the transaction of its cause. */
@ApplicationScoped
public class Announcer {

    private final boolean inUse = !AllowedHosts.ofOperator().entries().isEmpty();
    private final JsonBuilderFactory json = Json.createBuilderFactory(Map.of());

    @Inject
    Controller<WebhookDto> webhooks;

    @Inject
    DeliveryController deliveries;

    @Inject
    Revisions revisions;

    /** The step is a word such as {@code submitted}. */
    public void announce(Actor by, ChangeRequestDto request, String step) {
        queue(
                subscribers(DeliveryDto.Topic.REQUEST),
                DeliveryDto.Topic.REQUEST,
                by,
                request.place(),
                json.createObjectBuilder()
                        .add("step", step)
                        .add("requestId", request.id())
                        .add("title", request.title())
                        .add("state", Notation.code(request.state()))
                        .add("draftBusId", request.draftBusId()));
    }

    /** A revision on several buses is an event for each. What happens in a draft is none. */
    void announce(@Observes Write write) {
        if (!inUse) {
            return;
        }
        Actor by = write.context().actor();
        List<Place> places = write.changes()
                .changes()
                .filter(change -> !change.type().isFrozen())
                .map(change -> write.placeOf(change.record()))
                .filter(place -> place.busId() != null && !place.isDraft())
                .distinct()
                .toList();
        List<WebhookDto> ofRevisions = places.isEmpty() ? List.of() : subscribers(DeliveryDto.Topic.REVISION);
        for (Place place : places) {
            revisions.onCommit(revision -> queue(
                    ofRevisions,
                    DeliveryDto.Topic.REVISION,
                    by,
                    stored(write, place),
                    json.createObjectBuilder()
                            .add("revision", revision)
                            .add("reason", write.context().reason())));
        }
        for (RowChange<ReleaseDto> change : write.changes().changes(ReleaseDto.class)) {
            ReleaseDto release = change.record();
            if (ChangeSet.isTemporary(release.id())) {
                List<WebhookDto> ofReleases = subscribers(DeliveryDto.Topic.RELEASE);
                revisions.onCommit(revision -> queue(
                        ofReleases,
                        DeliveryDto.Topic.RELEASE,
                        by,
                        write.placeOf(release),
                        json.createObjectBuilder()
                                .add("releaseId", write.storedId(release.id()))
                                .add("name", release.name())));
            }
        }
    }

    private static Place stored(Write write, Place place) {
        return new Place(write.storedId(requireNonNull(place.siteId())), write.storedId(requireNonNull(place.busId())));
    }

    private List<WebhookDto> subscribers(DeliveryDto.Topic topic) {
        String wish = switch (topic) {
            case REVISION -> "onRevisions";
            case RELEASE -> "onReleases";
            case REQUEST -> "onRequests";
        };
        return inUse ? webhooks.all(Filter.equal("active", true).and(Filter.equal(wish, true))) : List.of();
    }

    private void queue(
            List<WebhookDto> subscribers, DeliveryDto.Topic topic, Actor by, Place place, JsonObjectBuilder details) {
        if (subscribers.isEmpty()) {
            return;
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        String payload = json.createObjectBuilder()
                .add("event", Notation.code(topic))
                .add("at", now.toString())
                .add("user", by.login())
                .add("siteId", requireNonNull(place.siteId()))
                .add("busId", requireNonNull(place.busId()))
                .addAll(details)
                .build()
                .toString();
        deliveries.saveAll(subscribers.stream()
                .map(webhook -> new DeliveryDto(
                        0, 0, webhook.id(), now, topic, DeliveryDto.Progress.PENDING, 0, now, "", payload))
                .toList());
    }
}
