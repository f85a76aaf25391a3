package org.canopy.dao.network;

/** How a bus's file was saved. */
public record FileStyle(String encoding, boolean byteOrderMark, boolean crlf) {}
