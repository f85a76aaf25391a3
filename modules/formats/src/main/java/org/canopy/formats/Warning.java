package org.canopy.formats;

import org.canopy.can.text.Phrase;

/**
 * Something in a file that was read, but not as it stood.
 *
 * @param line counted from 1; 0 if it concerns the file as a whole
 */
public record Warning(int line, Phrase message) {}
