package org.canopy.dto.exchange;

import org.canopy.can.network.Limits;
import org.canopy.dto.error.TooLargeException;

/** A file that a user sent. */
public final class Upload {
    private final String name;
    private final byte[] content;

    /** The name is empty if the file came without one. */
    public Upload(String name, byte[] content) {
        if (content.length > Limits.FILE_BYTES) {
            throw new TooLargeException();
        }
        this.name = name;
        this.content = content;
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }
}
