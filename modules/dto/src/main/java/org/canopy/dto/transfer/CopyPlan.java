package org.canopy.dto.transfer;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What a copy does, or would do.
 *
 * @param targetBusId null while a new bus does not exist yet
 * @param losses what the copies go without, and what the target loses
 * @param obstacles what keeps the copy from being made
 * @param baseRevision the last revision of either bus when they were compared
 * @param plan is the same for as long as the copy would do the same
 * @param offersOwnSlots whether {@link CopyRequest#ownSlots} makes a difference
 */
public record CopyPlan(
        @Nullable Long targetBusId,
        List<CopyItem> items,
        List<Phrase> losses,
        List<Phrase> obstacles,
        long baseRevision,
        String plan,
        String targetName,
        boolean offersOwnSlots)
        implements Serializable {}
