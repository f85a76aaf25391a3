package org.canopy.formats.log;

import java.util.ArrayList;
import java.util.List;
import org.canopy.can.frame.BitGrid;

/** Takes one line of a log apart, word by word. Patterns would be too slow for a million lines. */
final class Words {
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unreadable() {
            super(null, null, false, false);
        }
    }

    private static final int MICROSECOND_DIGITS = 6;

    private final List<String> words = new ArrayList<>();
    private final int line;
    private int next;

    Words(String text, int line) {
        this.line = line;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || text.charAt(at) <= ' ' || text.charAt(at) == '\u00A0') {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
    }

    int line() {
        return line;
    }

    boolean isEmpty() {
        return next == words.size();
    }

    String peek() {
        return peek(0);
    }

    /** Empty past the end. */
    String peek(int ahead) {
        return next + ahead < words.size() ? words.get(next + ahead) : "";
    }

    String take() {
        require(!isEmpty());
        return words.get(next++);
    }

    /** How far ahead the word is, or -1. */
    int find(String word) {
        return words.subList(next, words.size()).indexOf(word);
    }

    byte[] bytes(int count, int radix) {
        require(count <= BitGrid.MOST_BYTES);
        byte[] data = new byte[count];
        for (int index = 0; index < count; index++) {
            String word = take();
            // Half a byte is what is left of a line that was cut off.
            require(radix == 10 || word.length() == 2);
            data[index] = (byte) number(word, radix, 0xFF);
        }
        return data;
    }

    static int number(String digits, int radix, int largest) {
        require(!digits.isEmpty());
        long value = 0;
        for (int at = 0; at < digits.length(); at++) {
            int digit = Character.digit(digits.charAt(at), radix);
            value = value * radix + digit;
            require(digit >= 0 && value <= largest);
        }
        return (int) value;
    }

    static long microseconds(String seconds) {
        int point = Math.max(seconds.indexOf('.'), seconds.indexOf(','));
        int whole = point < 0 ? seconds.length() : point;
        require(whole <= 12);
        long time = 0;
        for (int at = 0; at <= whole + MICROSECOND_DIGITS; at++) {
            if (at != whole) {
                int digit = at < seconds.length() ? Character.digit(seconds.charAt(at), 10) : 0;
                require(digit >= 0);
                time = time * 10 + digit;
            }
        }
        return time;
    }

    static void require(boolean met) {
        if (!met) {
            throw new Unreadable();
        }
    }
}
