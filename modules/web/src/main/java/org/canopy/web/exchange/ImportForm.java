package org.canopy.web.exchange;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.Optional;
import org.canopy.dto.exchange.ImportOptions;
import org.jspecify.annotations.Nullable;

/** What the user says about a file. */
public final class ImportForm implements Serializable {
    private transient @Nullable Part file;
    private boolean addOnly;
    private String encoding = "";
    private String language = "";
    private String reason = "";

    ImportOptions options() {
        return new ImportOptions(addOnly, FileChoices.orNull(encoding), FileChoices.orNull(language));
    }

    /** A request's file is gone when the request ends, so it can be taken once. */
    Optional<Part> takeFile() {
        Optional<Part> taken = Optional.ofNullable(file)
                .filter(part ->
                        !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty());
        file = null;
        return taken;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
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
