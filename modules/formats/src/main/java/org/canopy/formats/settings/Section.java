package org.canopy.formats.settings;

import static org.canopy.formats.settings.Column.added;
import static org.canopy.formats.settings.Column.optional;
import static org.canopy.formats.settings.Column.required;
import static org.canopy.formats.settings.ColumnType.BIG_INTEGER;
import static org.canopy.formats.settings.ColumnType.BYTE_ORDER;
import static org.canopy.formats.settings.ColumnType.CAN_ID;
import static org.canopy.formats.settings.ColumnType.DAY;
import static org.canopy.formats.settings.ColumnType.DECIMAL;
import static org.canopy.formats.settings.ColumnType.FLAG;
import static org.canopy.formats.settings.ColumnType.INTEGER;
import static org.canopy.formats.settings.ColumnType.TEXT;
import static org.canopy.formats.settings.ColumnType.TEXTS;
import static org.canopy.formats.settings.ColumnType.VALUE_TYPE;

import java.util.List;
import java.util.Optional;

/** The parts of a settings file in their order, each with its columns. All three formats derive from this. */
public enum Section {
    /** Has exactly one entry. */
    MODULE(
            "module",
            required("partNumber", TEXT),
            optional("softwareVersion", TEXT),
            optional("releasedOn", DAY),
            required("hardwarePartNumber", TEXT),
            optional("programmingCategory", TEXT),
            optional("node", TEXT),
            optional("nodeNumber", INTEGER),
            optional("description", TEXTS)),
    MESSAGE(
            "message",
            required("canId", CAN_ID),
            required("name", TEXT),
            optional("fd", FLAG),
            required("length", INTEGER),
            optional("cycleTimeMs", DECIMAL),
            optional("sent", FLAG),
            optional("description", TEXTS)),
    SIGNAL(
            "signal",
            required("canId", CAN_ID),
            required("name", TEXT),
            optional("occurrence", INTEGER),
            required("startBit", INTEGER),
            required("length", INTEGER),
            optional("byteOrder", BYTE_ORDER),
            optional("valueType", VALUE_TYPE),
            optional("signed", FLAG),
            optional("factor", DECIMAL),
            optional("offset", DECIMAL),
            optional("minimum", DECIMAL),
            optional("maximum", DECIMAL),
            optional("unit", TEXT),
            optional("multiplexor", FLAG),
            optional("received", FLAG),
            optional("description", TEXTS)),
    VALUE_LABEL(
            "value-label",
            required("canId", CAN_ID),
            required("signal", TEXT),
            optional("occurrence", INTEGER),
            required("value", DECIMAL),
            optional("label", TEXT)),
    SELECTOR(
            "selector",
            required("canId", CAN_ID),
            required("signal", TEXT),
            optional("occurrence", INTEGER),
            optional("multiplexor", TEXT),
            required("from", BIG_INTEGER),
            required("to", BIG_INTEGER)),
    PIN(
            "pin",
            required("connector", TEXT),
            required("hardwarePin", TEXT),
            required("softwarePin", TEXT),
            optional("connectorFunction", TEXT),
            optional("pinLabel", TEXT),
            optional("firstFunction", TEXT),
            optional("secondFunction", TEXT),
            optional("defaultCode", INTEGER),
            optional("configuredCode", INTEGER),
            optional("additionalCode", INTEGER),
            optional("remark", TEXTS)),
    FUNCTION_CODE(
            "function-code",
            required("number", INTEGER),
            optional("input", FLAG),
            optional("output", FLAG),
            optional("description", TEXTS)),
    /** Without positions, the order of one code's entries is the order of its parameters. */
    PARAMETER(
            "parameter",
            required("code", INTEGER),
            required("number", INTEGER),
            optional("minimum", DECIMAL),
            optional("maximum", DECIMAL),
            optional("defaultValue", DECIMAL),
            optional("description", TEXTS),
            added("position", INTEGER)),
    CODE_SIGNAL(
            "code-signal",
            required("code", INTEGER),
            required("canId", CAN_ID),
            required("signal", TEXT),
            optional("occurrence", INTEGER),
            optional("writes", FLAG)),
    ERROR_CODE("error-code", required("number", INTEGER), optional("description", TEXTS), optional("remedy", TEXTS));

    private final String code;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Column> columns;

    Section(String code, Column... columns) {
        this.code = code;
        this.columns = List.of(columns);
    }

    public String code() {
        return code;
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    List<Column> columns() {
        return columns;
    }

    Optional<Column> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The code in camel case: an entry's element in XML. */
    String entryName() {
        int hyphen = code.indexOf('-');
        return hyphen < 0
                ? code
                : code.substring(0, hyphen)
                        + Character.toUpperCase(code.charAt(hyphen + 1))
                        + code.substring(hyphen + 2);
    }

    /** What the whole section is called in JSON and XML. */
    String groupName() {
        return this == MODULE ? code : entryName() + "s";
    }
}
