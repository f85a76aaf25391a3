package org.canopy.web.exchange;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

/** Shows what there is to know about an export before it is downloaded, since a download cannot say anything. */
@Named
@ViewScoped
public class ExportPage implements Serializable {
    private boolean conforming;
    private String encoding = "";
    private String language = "";
    private Phrase summary;
    private List<Phrase> notices;

    @Inject
    Work work;

    @Inject
    ExportManager exports;

    @PostConstruct
    public void describe() {
        Download file = export();
        summary = Phrase.of(
                "export.summary",
                file.name(),
                Math.max(1, file.content().length / 1000),
                file.charset().name());
        notices = file.notices();
    }

    public Phrase summary() {
        return summary;
    }

    public List<Phrase> notices() {
        return notices;
    }

    public void download() throws IOException {
        Download file = export();
        Faces.sendFile(file.content(), file.name(), true);
    }

    private Download export() {
        return exports.export(
                work.context(),
                work.requireBus().id(),
                new ExportOptions(conforming, FileChoices.orNull(encoding), FileChoices.orNull(language)));
    }

    public boolean isConforming() {
        return conforming;
    }

    public void setConforming(boolean conforming) {
        this.conforming = conforming;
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
}
