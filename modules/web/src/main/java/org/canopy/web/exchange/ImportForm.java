package org.canopy.web.exchange;

import java.io.Serializable;
import org.canopy.dto.exchange.ImportOptions;

/** What the user says about a file. */
public final class ImportForm implements Serializable {

    private boolean addOnly;
    private String encoding = "";
    private String language = "";
    private String reason = "";

    ImportOptions options() {
        return new ImportOptions(addOnly, FileChoices.orNull(encoding), FileChoices.orNull(language));
    }

    public boolean isAddOnly() {
        return addOnly;
    }

    public void setAddOnly(boolean addOnly) {
        this.addOnly = addOnly;
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    public String getLanguage() {
        return language;
    }

    public void setLanguage(String language) {
        this.language = language;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
