package org.canopy.can.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URL;
import java.text.DecimalFormatSymbols;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All wording in one language. Each module adds its own lines in {@code canopy/phrases.properties} (English) and {@code
 * canopy/phrases_LANGUAGE.properties}. A file of that name in the folder that the property {@code canopy.languages}
 * names adds a language or rewords one. A line missing from a language reads in English.
 */
public final class Phrasebook {
    // Not MessageFormat: it swallows apostrophes and puts separators into ids and line numbers.
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(,lower)?}");
    private static final AddedPhrases ADDED = AddedPhrases.in(System.getProperty("canopy.languages"));
    private static final Map<Locale, Phrasebook> BOOKS = new ConcurrentHashMap<>();

    public static final List<Locale> LANGUAGES = Stream.concat(
                    Stream.of(Locale.ENGLISH, Locale.GERMAN), ADDED.languages().stream())
            .distinct()
            .toList();

    private final Properties lines = new Properties();

    private final char decimalSign;

    private Phrasebook(Locale language) {
        decimalSign = DecimalFormatSymbols.getInstance(language).getDecimalSeparator();
        load("canopy/phrases.properties");
        load("canopy/phrases_" + language.getLanguage() + ".properties");
        lines.putAll(ADDED.linesOf(language));
    }

    public static Phrasebook of(Locale locale) {
        return BOOKS.computeIfAbsent(closestLanguage(locale), Phrasebook::new);
    }

    public static Locale closestLanguage(Locale locale) {
        return languageFor(locale).orElse(Locale.ENGLISH);
    }

    /** The very language, else one that differs only in its region. */
    public static Optional<Locale> languageFor(Locale locale) {
        return LANGUAGES.contains(locale)
                ? Optional.of(locale)
                : LANGUAGES.stream()
                        .filter(language -> language.getLanguage().equals(locale.getLanguage()))
                        .findFirst();
    }

    /** Leaves all English lines where translators put their files, as something to start from. */
    public static void offerTemplate() {
        ADDED.writeTemplate(of(Locale.ENGLISH).lines);
    }

    public boolean has(String key) {
        return lines.containsKey(key);
    }

    public String say(Phrase phrase) {
        String line = lines.getProperty(phrase.key());
        if (line == null) {
            // A line that was forgotten must not break a page. The key and its arguments still tell something.
            return Stream.concat(
                            Stream.of(phrase.key()), phrase.arguments().stream().map(this::text))
                    .collect(joining(" "));
        }
        return line.indexOf('{') < 0
                ? line
                : PLACEHOLDER.matcher(line).replaceAll(placeholder -> {
                    int index = Integer.parseInt(placeholder.group(1));
                    // A translator's slip must not break a page.
                    Object argument = index < phrase.arguments().size()
                            ? phrase.arguments().get(index)
                            : placeholder.group();
                    return Matcher.quoteReplacement(
                            placeholder.group(2) == null ? text(argument) : withinSentence(text(argument)));
                });
    }

    /** For {0,lower}: English writes "Signal" as a title and "signal" in a sentence, but keeps "API token". */
    private static String withinSentence(String title) {
        boolean capitalized = title.length() > 1 && Character.isLowerCase(title.charAt(1));
        return capitalized ? Character.toLowerCase(title.charAt(0)) + title.substring(1) : title;
    }

    private String text(Object argument) {
        if (argument instanceof Phrase nested) {
            return say(nested);
        }
        return argument instanceof BigDecimal number
                ? Digits.text(number).replace('.', decimalSign)
                : argument.toString();
    }

    private void load(String resource) {
        try {
            for (URL file : Collections.list(Phrasebook.class.getClassLoader().getResources(resource))) {
                try (Reader reader = new InputStreamReader(file.openStream(), UTF_8)) {
                    lines.load(reader);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
