package org.canopy.formats.settings;

/** @param added after the format was released. A file that has no use for it goes without it, and so stays as it was */
record Column(String name, ColumnType type, boolean required, boolean added) {
    static Column required(String name, ColumnType type) {
        return new Column(name, type, true, false);
    }

    static Column optional(String name, ColumnType type) {
        return new Column(name, type, false, false);
    }

    static Column added(String name, ColumnType type) {
        return new Column(name, type, false, true);
    }
}
