package org.canopy.server.managers;

import java.io.ByteArrayOutputStream;
import org.canopy.dto.exchange.StreamedFile;
import org.canopy.dto.exchange.Upload;

final class Uploads {
    private Uploads() {}

    static Upload of(StreamedFile file) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        file.content().accept(content);
        return new Upload(file.name(), content.toByteArray());
    }
}
