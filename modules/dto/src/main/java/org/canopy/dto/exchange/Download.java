package org.canopy.dto.exchange;

import java.nio.charset.Charset;
import java.util.List;
import org.canopy.can.text.Phrase;

/** A file for a user, and what they should know about it. */
public record Download(String name, String mediaType, Content content, Charset charset, List<Phrase> notices) {
    public Download(String name, String mediaType, byte[] content, Charset charset, List<Phrase> notices) {
        this(name, mediaType, Content.of(content), charset, notices);
    }
}
