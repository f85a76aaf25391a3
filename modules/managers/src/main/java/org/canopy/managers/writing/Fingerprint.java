package org.canopy.managers.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;

/** A short text that differs between any two change sets. */
final class Fingerprint {
    private static final int BYTES = 16;

    private Fingerprint() {}

    static String of(ChangeSet changes) {
        MessageDigest digest = sha256();
        changes.changes().forEach(change -> digest.update(textOf(change).getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    /** All fields, with the version that the record is changed from. The time of a write is not that of its preview. Labels and attributes are many, and hash alike on every server. */
    private static String textOf(RowChange<? extends Dto> change) {
        return change.type().fields().stream()
                .filter(field -> field.kind() != Kind.INSTANT)
                .map(field ->
                        field.valueIn(change.record()) instanceof List<?> entries && field.kind() == Kind.STRUCTURE
                                ? entries.size() + " " + entries.hashCode()
                                : String.valueOf(field.valueIn(change.record())))
                .collect(joining("\0", change.action() + " " + change.type() + " ", "\n"));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
