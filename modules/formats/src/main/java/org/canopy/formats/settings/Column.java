package org.canopy.formats.settings;

record Column(String name, ColumnType type, boolean required) {
    static Column required(String name, ColumnType type) {
        return new Column(name, type, true);
    }

    static Column optional(String name, ColumnType type) {
        return new Column(name, type, false);
    }
}
