package org.canopy.managers.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.sheet.Sheet;

/** The columns of a table's spreadsheet, as they follow from its declaration. */
public final class SheetColumns {
    /** A bus's name says which it is only together with its site. */
    static final Field SITE = RecordType.of(BusDto.class).field("siteId");

    private final RecordType<? extends Dto> type;
    private final List<SheetColumn> all = new ArrayList<>();
    private final Map<String, SheetColumn> byGist = new HashMap<>();

    SheetColumns(RecordType<? extends Dto> type, List<LanguageDto> languages) {
        this.type = type;
        for (Field field : type.fields()) {
            if (field.kind() == Kind.TEXTS) {
                languages.forEach(language -> all.add(new SheetColumn(field, language)));
            } else if (type.naturalKey().contains(field)
                    || !(field.isIdentity() || field.isBookkeeping() || field.type() == Definitions.class)) {
                all.add(new SheetColumn(field, null));
            }
        }
        // Where a record is matters least to a reader.
        all.sort(Comparator.comparing(column ->
                column.field().name().equals("busId") || column.field().isBookkeeping()));
        if (type.has("busId")) {
            all.add(new SheetColumn(SITE, null));
        }
        if (!type.isFrozen()) {
            all.add(SheetColumn.stampOf(type));
        }
    }

    public RecordType<? extends Dto> type() {
        return type;
    }

    public List<SheetColumn> all() {
        return List.copyOf(all);
    }

    public Optional<SheetColumn> withKey(String key) {
        return all.stream().filter(column -> column.key().equals(key)).findFirst();
    }

    Optional<SheetColumn> headed(String heading) {
        // Only now, because an import needs the many spellings of one table, and an export of none.
        if (byGist.isEmpty()) {
            all.forEach(column -> column.headings().forEach(known -> byGist.putIfAbsent(Sheet.gist(known), column)));
        }
        return Stream.concat(Stream.of(heading), heading.lines())
                .flatMap(text -> Stream.ofNullable(byGist.get(Sheet.gist(text))))
                .findFirst();
    }

    int recognized(List<String> headings) {
        return (int) headings.stream()
                .flatMap(heading -> headed(heading).stream())
                .distinct()
                .count();
    }

    /** Whether a sheet of this name is the table's, in any language of the interface. */
    boolean isNamed(String sheet) {
        return Stream.concat(
                        Stream.of(type.name()),
                        Phrasebook.LANGUAGES.stream()
                                .flatMap(locale -> Stream.of(
                                        type.title().in(locale), type.singular().in(locale))))
                .map(Sheet::gist)
                .anyMatch(Sheet.gist(sheet)::equals);
    }
}
