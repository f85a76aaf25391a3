package org.canopy.dto.exchange;

import java.io.IOException;
import java.io.InputStream;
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

    /** Stops reading as soon as the file is past the limit. */
    public static Upload read(String name, InputStream content) throws IOException {
        return new Upload(name, content.readNBytes(Limits.FILE_BYTES + 1));
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }
}
