package org.canopy.dto.exchange;

import java.io.OutputStream;
import java.util.function.Consumer;

/** A file that is written while it is sent, so its size does not matter. Text is in UTF-8. */
public record StreamedFile(String name, String mediaType, Consumer<OutputStream> content) {}
