package org.canopy.web.exchange;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.canopy.can.diff.Side;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.schema.Notation;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Bulky;
import org.jspecify.annotations.Nullable;

/** What the user says about a file. */
public final class ImportForm extends AsksForReason {

    private final Map<String, Side> choices = new HashMap<>();

    private boolean addOnly;
    private boolean whole;
    private String base = "";
    private String encoding = "";
    private String language = "";
    private Bulky<String> pasted = Bulky.ofText("");

    private ImportOptions.SameId sameId = ImportOptions.SameId.KEEP;

    ImportOptions optionsFor(String fileName, MatrixOptions matrix) {
        MergeOptions merge = Notation.wholeNumber(base)
                .map(release -> new MergeOptions(release, Map.copyOf(choices), whole))
                .orElse(null);
        return new ImportOptions(
                FileFormat.ofFile(fileName),
                matrix,
                addOnly && merge == null,
                sameId,
                FileChoices.orNull(encoding),
                FileChoices.orNull(language),
                merge);
    }

    /** By the ids of a merge's conflicts. */
    Map<String, Side> choices() {
        return choices;
    }

    void setWhole(boolean whole) {
        this.whole = whole;
    }

    /** The id of the release to merge against; empty for a plain import. */
    public String getBase() {
        return base;
    }

    public void setBase(@Nullable String base) {
        this.base = requireNonNullElse(base, "");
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

    public ImportOptions.SameId getSameId() {
        return sameId;
    }

    public void setSameId(ImportOptions.SameId sameId) {
        this.sameId = sameId;
    }

    public String getPasted() {
        return pasted.require();
    }

    public void setPasted(@Nullable String pasted) {
        this.pasted.clear();
        this.pasted = Bulky.ofText(requireNonNullElse(pasted, ""));
    }
}
