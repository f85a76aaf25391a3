package org.canopy.dto.grid;

import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Why a grid was not saved.
 *
 * @param row its key; empty for a fault of the whole
 * @param field null for a fault of the whole row
 * @param theirVersion the version that the record has now, if the fault is that someone else has changed it
 */
public record GridFault(
        String row,
        @Nullable String field,
        Phrase message,
        @Nullable Integer theirVersion) implements Serializable {}
