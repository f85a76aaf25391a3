package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;

/**
 * What an undo does, or would do.
 *
 * @param plan changes with what there is to do, so it tells whether a preview still holds
 */
public record UndoReport(List<RecordChange> changes, List<Phrase> warnings, String plan) implements Serializable {}
