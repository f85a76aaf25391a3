package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.charset.Charset;
import org.canopy.can.network.Network;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.network.NetworkController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.ExportPreview;
import org.canopy.dto.network.BusDto;
import org.canopy.formats.TextStyle;
import org.canopy.formats.dbc.DbcExport;
import org.canopy.formats.dbc.DbcWriter;
import org.canopy.managers.access.SecurityLog;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.network.BusManager;
import org.jspecify.annotations.Nullable;

/** Writes a bus as a DBC file, from its rows. */
@Gate
@ApplicationScoped
public class ExportManager {
    @Inject
    BusManager buses;

    @Inject
    LanguageManager languages;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    NetworkController networks;

    @Inject
    SecurityLog log;

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Download export(WorkContext context, long busId, ExportOptions options) {
        Download file = write(context, busId, options);
        log.addExport(context, buses.get(context, busId), file);
        return file;
    }

    /** What there is to know about the file, without handing it out. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public ExportPreview preview(WorkContext context, long busId, ExportOptions options) {
        Download file = write(context, busId, options);
        return new ExportPreview(
                file.name(), file.content().length, file.charset().name(), file.notices());
    }

    private Download write(WorkContext context, long busId, ExportOptions options) {
        unitOfWork.readOneState();
        BusDto bus = buses.get(context, busId);
        TextStyle style = styleOf(bus, Encodings.named(options.encoding()));
        Network network =
                networks.load(busId, languages.forFile(options.language())).network();
        DbcExport export =
                options.conforming() ? DbcWriter.writeConforming(network, style) : DbcWriter.write(network, style);
        return new Download(
                FileNames.of(bus.name(), "dbc"), "text/plain", export.content(), export.charset(), export.notices());
    }

    private static TextStyle styleOf(BusDto bus, @Nullable Charset requested) {
        Charset imported = Charset.forName(bus.encoding());
        Charset charset = requireNonNullElse(requested, imported);
        return new TextStyle(charset, bus.byteOrderMark() && charset.equals(imported), bus.crlf());
    }
}
