package org.canopy.formats.dbc;

import java.nio.charset.Charset;
import java.util.List;
import org.canopy.can.text.Phrase;

/**
 * A written DBC file.
 *
 * @param charset differs from the one asked for if that could not hold the text
 * @param notices what the person who exports should know
 */
@SuppressWarnings("ArrayRecordComponent") // Handed straight to a stream and never compared.
public record DbcExport(byte[] content, Charset charset, List<Phrase> notices) {}
