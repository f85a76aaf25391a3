package org.canopy.dto.error;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** The bus is protected, and changes only through change requests. */
public final class ReviewRequiredException extends RefusalException {

    private final long busId;
    private final @Nullable UUID edit;

    public ReviewRequiredException(long busId, String bus, @Nullable UUID edit) {
        super(Phrase.of("refusal.reviewRequired", bus), List.of());
        this.busId = busId;
        this.edit = edit;
    }

    public long busId() {
        return busId;
    }

    /** Names the refused edit, if the server has kept it to be carried into a request. */
    public Optional<UUID> edit() {
        return Optional.ofNullable(edit);
    }
}
