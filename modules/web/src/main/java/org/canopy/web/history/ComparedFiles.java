package org.canopy.web.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.SessionScoped;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.Upload;
import org.canopy.web.exchange.StagedFile;

/** The last files that a user has uploaded to compare. They stay, so that an address can name them. */
@SessionScoped
public class ComparedFiles implements Serializable {

    private static final int KEPT = 4;

    private final Map<String, StagedFile> byKey = new LinkedHashMap<>();

    /** Answers its key. */
    public synchronized String add(Part upload) throws IOException {
        if (upload.getSize() > Limits.FILE_BYTES) {
            throw new TooLargeException();
        }
        String key = UUID.randomUUID().toString().substring(0, 8);
        byKey.put(key, StagedFile.of(upload));
        if (byKey.size() > KEPT) {
            requireNonNull(byKey.remove(byKey.keySet().iterator().next())).discard();
        }
        return key;
    }

    public synchronized Upload read(String key) {
        return Optional.ofNullable(byKey.get(key))
                .orElseThrow(() -> new InvalidException(Phrase.of("compare.fileGone"), List.of()))
                .read();
    }

    /** By their keys. */
    public synchronized Map<String, String> names() {
        return byKey.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        file -> file.getValue().name(),
                        (first, second) -> first,
                        LinkedHashMap::new));
    }

    @PreDestroy
    synchronized void discard() {
        byKey.values().forEach(StagedFile::discard);
    }
}
