package org.canopy.web.exchange;

import jakarta.servlet.http.Part;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.canopy.dto.exchange.Content;
import org.canopy.dto.exchange.Upload;
import org.canopy.managers.capacity.Workload;

/** An upload that waits for its preview to be confirmed. It waits on disk, because people take their time. */
public record StagedFile(String name, File content) implements Serializable {

    public static StagedFile of(String name, InputStream content) throws IOException {

        Path copy = Files.createTempFile("canopy-import", null);
        try (OutputStream target = Files.newOutputStream(copy)) {
            content.transferTo(target);
        }
        return new StagedFile(name, copy.toFile());
    }

    public static StagedFile of(Part upload) throws IOException {
        try (InputStream content = upload.getInputStream()) {
            return of(upload.getSubmittedFileName(), content);
        }
    }

    public Upload read() {
        return Workload.upload(name, Content.of(content.toPath()));
    }

    public void discard() {
        try {
            Files.deleteIfExists(content.toPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
