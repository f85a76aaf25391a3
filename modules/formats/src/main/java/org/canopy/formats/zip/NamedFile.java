package org.canopy.formats.zip;

/** A file in memory. Two of them are equal only if they share their array. */
@SuppressWarnings("ArrayRecordComponent")
public record NamedFile(String name, byte[] content) {}
