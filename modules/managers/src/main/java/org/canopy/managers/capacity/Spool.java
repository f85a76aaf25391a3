package org.canopy.managers.capacity;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.canopy.dao.capacity.Errand;
import org.canopy.dto.exchange.Content;

/** Keeps a file of any size out of memory until its request ends. */
public final class Spool {
    private static final int IN_MEMORY = 64 * 1024;

    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private Spool() {}

    /** Throws the given refusal as soon as the content is past the limit. */
    public static Content of(Source source, long limit, Supplier<? extends RuntimeException> tooLarge)
            throws IOException {
        DeferredFileOutputStream spool = DeferredFileOutputStream.builder()
                .setThreshold(IN_MEMORY)
                .setPrefix("canopy-spool")
                .get();
        Errand.atEnd(() -> FileUtils.deleteQuietly(spool.getFile()));
        try (OutputStream out = new BufferedOutputStream(new ProxyOutputStream(spool) {
            @Override
            protected void afterWrite(int bytes) {
                Errand.stopIfAbandoned();
                if (spool.getByteCount() > limit) {
                    throw tooLarge.get();
                }
            }
        })) {
            source.writeTo(out);
        }
        return spool.isInMemory() ? Content.of(spool.getData()) : Content.of(spool.getPath());
    }
}
