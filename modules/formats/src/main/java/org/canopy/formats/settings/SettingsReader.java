package org.canopy.formats.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.formats.TextDecoder;
import org.canopy.formats.TextStyle;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a settings file in any of its formats. Whether its entries agree with each other is for the import to check. */
public final class SettingsReader {
    /** A title in brackets above a CSV file is no JSON array. */
    private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+[\\[\\]{\"])");

    private static final Pattern XML = Pattern.compile("\\s*+<");
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*+<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)[\"']");
    private static final int DECLARATION_BYTES = 200;

    private SettingsReader() {}

    /**
     * Tells the format from the content.
     *
     * @param named the encoding, if the user names one
     * @throws FormatException with the line and the cause
     */
    public static Settings read(byte[] content, @Nullable Charset named, Warnings warnings) {
        Charset charset = named != null ? named : declaredEncoding(content).orElse(null);
        String text = TextDecoder.decode(content, charset, warnings).text();
        Draft draft = new Draft(new Numbers(true, Stream::empty, warnings));
        if (JSON.matcher(text).lookingAt()) {
            return JsonSettingsReader.read(text, draft);
        }
        return XML.matcher(text).lookingAt()
                ? XmlSettingsReader.read(text, draft)
                : CsvSettingsReader.read(text, warnings);
    }

    /** Editors leave a declared UTF-8 or UTF-16 standing when they save in another encoding; the bytes tell those. */
    private static Optional<Charset> declaredEncoding(byte[] content) {
        Matcher declared =
                XML_ENCODING.matcher(new String(content, 0, Math.min(content.length, DECLARATION_BYTES), ISO_8859_1));
        return declared.lookingAt()
                ? TextStyle.charsetNamed(declared.group(1))
                        .filter(charset -> !charset.name().startsWith("UTF") && !charset.equals(US_ASCII))
                : Optional.empty();
    }
}
