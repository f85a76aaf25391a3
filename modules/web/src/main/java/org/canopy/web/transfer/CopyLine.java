package org.canopy.web.transfer;

import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;

/** An item of a copy's preview, with the inputs that decide about it. */
public final class CopyLine implements Serializable {
    private final CopyItem item;
    private final Phrase kind;
    private Resolution resolution;
    private String key;

    CopyLine(CopyItem item, Phrase kind) {
        this.item = item;
        this.kind = kind;
        resolution = item.resolution();
        key = item.key();
    }

    public CopyItem item() {
        return item;
    }

    public Phrase kind() {
        return kind;
    }

    public Phrase titleOf(Enum<?> choice) {
        return Notation.title(choice);
    }

    Decision decision() {
        return new Decision(item.table(), item.id(), resolution, key.isBlank() ? null : key);
    }

    /** A free key that was offered stays as it was shown. */
    boolean isDecided() {
        return resolution != item.resolution() || resolution == Resolution.RENAME;
    }

    public Resolution getResolution() {
        return resolution;
    }

    public void setResolution(Resolution resolution) {
        this.resolution = resolution;
    }

    public String getKey() {
        return key;
    }

    public void setKey(String key) {
        this.key = key;
    }
}
