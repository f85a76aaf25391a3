package org.canopy.dto.network;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.check.Severity;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** A defect of a stored network, in the reader's language. */
@Table(value = "findings", label = "message")
public record FindingDto(
        @Searched String rule,
        Severity severity,
        @Searched String message,
        @Reference(MessageDto.class) @Nullable Long messageId,
        @Reference(SignalDto.class) List<Long> signalIds)
        implements Serializable {}
