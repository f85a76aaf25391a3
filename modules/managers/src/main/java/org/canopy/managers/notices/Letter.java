package org.canopy.managers.notices;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.notices.Notification;

/** A mail about one or more notices, as plain text. */
record Letter(String subject, String text) {

    /** What breaks receivers comes first. The address is Canopy's own, for the links. */
    static Letter of(List<Notification> notices, Locale locale, String address) {
        List<Notification> sorted = notices.stream()
                .sorted(Comparator.comparing((Notification notice) -> !notice.breaking())
                        .thenComparing(Notification::at))
                .toList();
        Phrase subject = sorted.size() == 1 ? sorted.get(0).message() : Phrase.of("letter.digest", sorted.size());
        Stream<String> paragraphs = sorted.stream()
                .map(notice -> Stream.of(
                                Stream.of(notice.message().in(locale)),
                                // Quoted, so that no user's text can pass for Canopy's.
                                notice.detail().lines().map(line -> "> " + line),
                                Stream.of(address + notice.page()))
                        .flatMap(Function.identity())
                        .collect(joining("\n")));
        String footer =
                "-- \n" + Phrase.of("letter.footer", address + "/profile").in(locale);
        return new Letter(
                "[Canopy] " + subject.in(locale).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "),
                Stream.concat(paragraphs, Stream.of(footer)).collect(joining("\n\n", "", "\n")));
    }

    /** The first time of day, in UTC, after the notice. */
    static Instant digestAfter(Instant notice, LocalTime time) {
        Instant sameDay =
                LocalDate.ofInstant(notice, ZoneOffset.UTC).atTime(time).toInstant(ZoneOffset.UTC);
        return sameDay.isAfter(notice) ? sameDay : sameDay.plus(Duration.ofDays(1));
    }
}
