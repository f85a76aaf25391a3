package org.canopy.rest.openapi;

import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.canopy.dto.analysis.DecodedFrame;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.analysis.FrameDto;
import org.canopy.dto.analysis.FrameValues;
import org.canopy.dto.analysis.LogReport;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.schema.RecordType;
import org.canopy.rest.analysis.LogResource;
import org.canopy.rest.analysis.TimingResource;
import org.canopy.rest.request.Option;

/** Describes findings, timing and decoding. */
record AnalysisRoutes(OpenApi api, Schemas schemas) {
    void describe() {
        api.list(
                api.operation("get", "/buses/{id}/findings", "listFinding", "List what is wrong with the bus")
                        .with(List.of(Option.VARIANT)),
                RecordType.of(FindingDto.class));
        api.operation("get", "/buses/{id}/timing", "getTiming", "Work out the load and the response times")
                .with(TimingResource.OPTIONS)
                .answers(200, schemas.of(TimingResource.TimingResult.class));
        api.operation("post", "/buses/{id}/decode", "decodeFrame", "Read the signals in a frame")
                .takes(schemas.ofNew(RecordType.of(FrameDto.class)), MediaType.APPLICATION_JSON)
                .answers(200, schemas.of(DecodedFrame.class));
        api.operation("post", "/buses/{id}/encode", "encodeFrame", "Make a frame of values")
                .takes(schemas.ofNew(RecordType.of(FrameValues.class)), MediaType.APPLICATION_JSON)
                .answers(200, schemas.of(DecodedFrame.class));
        Operation log = api.operation(
                        "post", "/buses/{id}/decode-log", "decodeLog", "Decode a candump or Vector ASC log")
                .with(LogResource.OPTIONS)
                .takes(Schemas.file(), MediaType.APPLICATION_OCTET_STREAM);
        log.answers(200, schemas.of(LogReport.class));
        log.answersFile(FileFormat.CSV.mediaType());
    }
}
