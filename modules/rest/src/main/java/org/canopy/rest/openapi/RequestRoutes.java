package org.canopy.rest.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import org.canopy.can.diff.Conflict;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.discussion.NewComment;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.notices.NewWatch;
import org.canopy.dto.notices.Notification;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.NewRequest;
import org.canopy.dto.requests.RequestImpact;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.requests.Review;
import org.canopy.dto.requests.StepNote;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.rest.requests.ChangeRequestResource;

/** Describes change requests, discussions and notices. */
record RequestRoutes(OpenApi api, Schemas schemas) {

    private static final String ONE = "/change-requests/{id}";

    void describe() {
        ObjectNode request = schemas.of(ChangeRequestDto.class);
        api.list(
                api.operation("get", "/change-requests", "listChangeRequest", "List change requests, newest first"),
                ChangeRequestDto.TYPE);
        posting(
                        "/change-requests",
                        "startChangeRequest",
                        "Start a change request, with a draft of its bus",
                        NewRequest.class)
                .answersRecord(201, request);
        api.operation("get", ONE, "getChangeRequest", "Read a change request").answersRecord(200, request);
        api.operation("patch", ONE, "updateChangeRequest", "Change its title or description")
                .withVersion()
                .takes(schemas.ofPatch(ChangeRequestDto.TYPE), MediaType.APPLICATION_JSON)
                .answersRecord(200, request);
        api.list(
                api.operation("get", ONE + "/diff", "listChangeRequestDifference", "List what it changes"),
                RecordType.of(DifferenceDto.class));
        api.operation(
                        "get",
                        ONE + "/impact",
                        "getChangeRequestImpact",
                        "Read what it breaks, its findings and its load")
                .answers(200, schemas.of(RequestImpact.class));
        api.operation(
                        "get",
                        ONE + "/review",
                        "getChangeRequestReview",
                        "Read who takes part, and which steps the caller may take")
                .answers(200, schemas.of(Review.class));
        posting(ONE + "/reviewers", "askReviewer", "Ask a user for a review", ChangeRequestResource.Reviewer.class)
                .answers(200, schemas.of(Review.class));
        api.operation("get", ONE + "/conflicts", "listChangeRequestConflict", "List its conflicts with the bus")
                .with(ChangeRequestResource.CHOICES)
                .answers(200, schemas.ofPage(Conflict.class));
        api.operation("post", ONE + "/update", "refreshChangeRequest", "Take the changes of the bus into the draft")
                .with(ChangeRequestResource.CHOICES)
                .answersRecord(200, request);
        for (RequestStep step : RequestStep.values()) {
            String code = Notation.code(step);
            posting(
                            ONE + "/" + code,
                            code.replace("-changes", "ChangesOf") + "ChangeRequest",
                            Notation.title(step).toString(),
                            StepNote.class)
                    .answersRecord(200, request);
        }
        describeComments();
        describeNotices();
    }

    private void describeComments() {
        ObjectNode comment = schemas.of(CommentDto.class);
        api.list(
                api.operation("get", "/comments", "listComment", "Read discussions, oldest first"),
                RecordType.of(CommentDto.class));
        posting("/comments", "createComment", "Comment on a record or a change request", NewComment.class)
                .answers(201, comment);
        api.operation("post", "/comments/{id}/resolve", "resolveComment", "Mark a thread as settled")
                .answers(200, comment);
        api.operation("post", "/comments/{id}/reopen", "reopenComment", "Open a thread again")
                .answers(200, comment);
    }

    private void describeNotices() {
        api.list(
                api.operation("get", "/watches", "listWatch", "List what the caller watches"),
                RecordType.of(WatchDto.class));
        posting("/watches", "createWatch", "Watch a bus or a node", NewWatch.class)
                .answers(201, schemas.of(WatchDto.class));
        api.operation("delete", "/watches/{id}", "deleteWatch", "Stop watching").answersNothing();
        api.list(
                api.operation("get", "/notifications", "listNotification", "Read the caller's inbox, newest first"),
                RecordType.of(Notification.class));
        api.operation("post", "/notifications/{id}/read", "readNotification", "Mark a notification as read")
                .answers(200, schemas.of(Notification.class));
        api.list(
                api.operation(
                        "get",
                        "/webhooks/{id}/deliveries",
                        "listDelivery",
                        "Read a webhook's deliveries, newest first"),
                RecordType.of(DeliveryDto.class));
    }

    private Operation posting(String path, String id, String summary, Class<?> body) {
        return api.operation("post", path, id, summary)
                .takes(schemas.ofNew(RecordType.of(body)), MediaType.APPLICATION_JSON);
    }
}
