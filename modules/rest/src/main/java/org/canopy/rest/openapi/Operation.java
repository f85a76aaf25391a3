package org.canopy.rest.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.canopy.rest.error.ProblemDetails;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;

/** Fills in the description of one method on one path. */
record Operation(ObjectNode json) {
    Operation anonymous() {
        json.putArray("security");
        return this;
    }

    Operation byPassword() {
        json.putArray("security").addObject().putArray("basic");
        return this;
    }

    Operation withId() {
        parameter("path", "id", "The record's id.", Schemas.typed("integer").put("format", "int64"))
                .put("required", true);
        return this;
    }

    Operation withVersion() {
        parameter("header", HttpHeaders.IF_MATCH, "The ETag that was read.", Schemas.typed("string"))
                .put("required", true);
        return this;
    }

    Operation withReason() {
        parameter(
                "header", Call.CHANGE_REASON, "Why, for the history; percent-encoded UTF-8.", Schemas.typed("string"));
        return this;
    }

    Operation with(List<Option> options) {
        for (Option option : options) {
            ObjectNode schema = Schemas.typed(option.type());
            if (option.type().equals("string")) {
                option.choices()
                        .forEach(choice -> schema.withArrayProperty("enum").add(choice));
            }
            parameter("query", option.name(), option.description(), schema);
        }
        return this;
    }

    ObjectNode parameter(String in, String name, String description, ObjectNode schema) {
        ObjectNode parameter = json.withArrayProperty("parameters").addObject();
        return parameter
                .put("name", name)
                .put("in", in)
                .put("description", description)
                .set("schema", schema);
    }

    Operation takes(ObjectNode schema, String... mediaTypes) {
        for (String mediaType : mediaTypes) {
            content(json.withObjectProperty("requestBody").put("required", true), mediaType, schema);
        }
        return this;
    }

    void answers(int status, ObjectNode schema) {
        content(success(status), MediaType.APPLICATION_JSON, schema);
    }

    void answersRecord(int status, ObjectNode schema) {
        answers(status, schema);
        header(status, HttpHeaders.ETAG, "The record's version, in quotes.");
        if (status == 201) {
            header(status, HttpHeaders.LOCATION, "The new record's address.");
        }
    }

    void answersFile(String mediaType) {
        content(success(200), mediaType, Schemas.file());
        header(200, "Canopy-Notice", "What to know about the file; percent-encoded UTF-8, one header for each notice.");
    }

    void answersNothing() {
        success(204);
    }

    Operation failsWith(ObjectNode problem) {
        content(response("default", "Refused or failed. Nothing was changed."), ProblemDetails.MEDIA_TYPE, problem);
        return this;
    }

    private void header(int status, String name, String description) {
        success(status)
                .withObjectProperty("headers")
                .putObject(name)
                .put("description", description)
                .set("schema", Schemas.typed("string"));
    }

    private ObjectNode success(int status) {
        return response(String.valueOf(status), "Done.");
    }

    private ObjectNode response(String status, String description) {
        return json.withObjectProperty("responses").withObjectProperty(status).put("description", description);
    }

    private static void content(ObjectNode owner, String mediaType, ObjectNode schema) {
        owner.withObjectProperty("content").putObject(mediaType).set("schema", schema);
    }
}
