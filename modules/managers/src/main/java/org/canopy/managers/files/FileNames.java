package org.canopy.managers.files;

import org.canopy.can.network.Names;

/** Users' text as the name of a file. */
public final class FileNames {
    private static final int LENGTH = 120;

    private FileNames() {}

    /** A name that Windows, macOS and Linux all take, and that points into no other folder. */
    public static String of(String title, String extension) {
        String stem = cut(title.replaceAll("[\\p{C}<>:\"/\\\\|?*]", "_").replaceAll("^[. ]+", ""));
        return (stem.isEmpty() ? "_" : stem) + "." + extension;
    }

    /** Without the folders that some browsers send along. */
    public static String ofUpload(String name) {
        int lastFolder = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return cut(name.substring(lastFolder + 1).replaceAll("\\p{C}", "_"));
    }

    /** Without its folders and its ending. */
    public static String stemOf(String name) {
        return Names.composed(ofUpload(name).replaceFirst("\\.\\p{Alnum}{1,5}$", ""))
                .strip();
    }

    private static String cut(String name) {
        return name.substring(0, name.offsetByCodePoints(0, Math.min(LENGTH, name.codePointCount(0, name.length()))));
    }
}
