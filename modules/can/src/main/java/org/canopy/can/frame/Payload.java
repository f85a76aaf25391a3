package org.canopy.can.frame;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A frame's bytes as people write them. */
public final class Payload {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,;:.-]+");

    private Payload() {}

    /** Hexadecimal pairs, with or without separators and 0x. A single digit is a byte only between separators. */
    public static Optional<byte[]> parse(String text) {
        List<String> groups = SEPARATORS
                .splitAsStream(text)
                .filter(group -> !group.isEmpty())
                .map(group -> group.replaceFirst("^0[xX](?=.)", ""))
                .toList();
        StringBuilder digits = new StringBuilder();
        for (String group : groups) {
            String pairs = group.length() == 1 && groups.size() > 1 ? "0" + group : group;
            if (pairs.length() % 2 == 1 || !pairs.chars().allMatch(HexFormat::isHexDigit)) {
                return Optional.empty();
            }
            digits.append(pairs);
        }
        return Optional.of(HexFormat.of().parseHex(digits));
    }

    public static String text(byte[] data) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(data);
    }
}
