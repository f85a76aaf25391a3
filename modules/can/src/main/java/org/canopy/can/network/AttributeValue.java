package org.canopy.can.network;

/** A string, or a number in its canonical text. */
public record AttributeValue(String text, boolean number) {}
