package org.canopy.dto.exchange;

import java.io.Serializable;
import org.canopy.can.check.Severity;
import org.canopy.can.text.Phrase;

/**
 * A defect of an imported file.
 *
 * @param line from 1; 0 if it has none
 */
public record FileFinding(int line, String rule, Severity severity, Phrase message) implements Serializable {}
