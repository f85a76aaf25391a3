package org.canopy.dto.analysis;

import java.io.IOException;
import java.io.InputStream;

/** A log that can be read more than once, and need never be in memory. */
public record LogFile(String name, long bytes, Source content) {
    public interface Source {
        InputStream open() throws IOException;
    }
}
