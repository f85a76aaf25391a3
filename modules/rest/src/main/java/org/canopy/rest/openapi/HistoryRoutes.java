package org.canopy.rest.openapi;

import jakarta.ws.rs.core.MediaType;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.rest.exchange.DiffResource;
import org.canopy.rest.history.RevisionResource;
import org.canopy.rest.history.UndoRoutes;

/** Describes the change log and comparisons. */
record HistoryRoutes(OpenApi api, Schemas schemas) {

    void describe() {
        api.list(
                api.operation("get", "/revisions", "listRevision", "Read the change log, newest first")
                        .with(RevisionResource.OPTIONS),
                RecordType.of(RevisionDto.class));
        api.operation("get", "/revisions/{id}", "getRevision", "Read a line of the change log")
                .answers(200, schemas.of(RevisionDto.class));
        api.list(
                api.operation(
                        "get",
                        "/revisions/{id}/changes",
                        "listRevisionChange",
                        "List what a revision did to each record"),
                RecordType.of(ChangedRecord.class));
        api.operation("post", "/revisions/{id}/revert", "revertRevision", "Take a revision back")
                .with(UndoRoutes.OPTIONS)
                .withReason()
                .answers(200, schemas.of(UndoRoutes.UndoResult.class));

        RecordType<DifferenceDto> differences = RecordType.of(DifferenceDto.class);
        api.list(
                api.operation("get", "/buses/{id}/diff", "listDifference", "Compare two states")
                        .with(DiffResource.LIST_OPTIONS),
                differences);
        api.list(withFile("/buses/{id}/diff", "listFileDifference", "Compare a state and a file"), differences);
        api.operation("get", "/buses/{id}/diff/notes", "exportNotes", "Write a comparison as release notes")
                .with(DiffResource.OPTIONS)
                .answersFile(MediaType.TEXT_PLAIN);
        withFile("/buses/{id}/diff/notes", "exportFileNotes", "Write a comparison with a file as release notes")
                .answersFile(MediaType.TEXT_PLAIN);
    }

    private Operation withFile(String path, String id, String summary) {
        return api.operation("post", path, id, summary)
                .with(DiffResource.FILE_OPTIONS)
                .takes(Schemas.file(), MediaType.APPLICATION_OCTET_STREAM);
    }
}
