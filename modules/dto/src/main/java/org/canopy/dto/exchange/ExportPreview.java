package org.canopy.dto.exchange;

import java.util.List;
import org.canopy.can.text.Phrase;

/** A file as it would be exported, without its content. */
public record ExportPreview(String name, int bytes, String encoding, List<Phrase> notices) {}
