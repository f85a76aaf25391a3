package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.StreamedFile;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

/** Hands out all rows that a list matches. A table comes with all its fields, so that it imports again; any other list as it is shown. */
@Named
@RequestScoped
public class ListExport {
    @Inject
    Work work;

    @Inject
    VariantChoice variants;

    @Inject
    SheetExportManager exports;

    public void download(DataPresenter list, FileFormat format) throws IOException {
        send(
                list.source() instanceof Source.Stored stored
                        ? exports.ofTable(
                                work.context().at(stored.place()),
                                stored.type(),
                                list.query().where(stored.filter()),
                                format)
                        : asShown(list, format));
    }

    public void downloadWorkbook() throws IOException {
        send(exports.ofWorkbook(work.context(), variants.id()));
    }

    public static void send(StreamedFile file) throws IOException {
        Faces.sendFile(file.name(), true, file.content()::accept);
    }

    private StreamedFile asShown(DataPresenter list, FileFormat format) {
        Locale locale = work.context().locale();
        List<Column> columns = list.columns().shown();
        return exports.ofLines(
                work.context(),
                list.type().title().in(locale),
                columns.stream().map(column -> column.title().in(locale)).toList(),
                list.allRows(columns)
                        .map(row -> columns.stream()
                                .map(column -> requireNonNull(row.cells().get(column.path())))
                                .map(ListExport::valueOf)
                                .toList()),
                format);
    }

    private static Object valueOf(Cell cell) {
        if (cell instanceof Cell.Time time) {
            return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                    .format(time.instant().atZone(Browser.zone()));
        }
        return cell instanceof Cell.Numeric number ? number.value() : cell.text();
    }
}
