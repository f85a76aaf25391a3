package org.canopy.dto.exchange;

import java.nio.charset.Charset;
import java.util.List;
import org.canopy.can.text.Phrase;

/** A file for a user, and what they should know about it. */
@SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared.
public record Download(String name, String mediaType, byte[] content, Charset charset, List<Phrase> notices) {}
