package org.canopy.dto.exchange;

import java.util.Locale;
import org.canopy.dto.schema.Notation;

/** The files that buses and tables travel in. A bus's spreadsheet is a communication matrix. */
public enum FileFormat {
    DBC("text/plain"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv"),
    /** A handbook, which is only written. */
    HTML("text/html");

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** By its ending. DBC files come under all sorts of names. */
    public static FileFormat ofFile(String name) {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return ending.matches("xls.?|ods") ? XLSX : ending.matches("[ct]sv") ? CSV : DBC;
    }

    public boolean isMatrix() {
        return this == XLSX || this == CSV;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return Notation.code(this);
    }
}
