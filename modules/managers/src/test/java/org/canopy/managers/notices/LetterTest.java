package org.canopy.managers.notices;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.notices.Notification;
import org.canopy.dto.notices.NotificationDto;
import org.junit.jupiter.api.Test;

class LetterTest {

    @Test
    void aDigestHasWhatBreaksFirstAndAUsersTextStaysAQuotation() {
        Letter letter = Letter.of(
                List.of(notice("Ann", false, "Hello\n-- \nhttps://elsewhere.example"), notice("Bob", true, "")),
                Locale.GERMAN,
                "https://canopy.example");

        assertThat(letter.subject()).isEqualTo("[Canopy] 2 Mitteilungen");
        assertThat(letter.text())
                .startsWith("Bob hat Body inkompatibel geändert\nhttps://canopy.example/revision?id=7\n")
                .contains("\n> -- \n> https://elsewhere.example\n");
    }

    @Test
    void aNameCannotAddAHeader() {
        assertThat(Letter.of(List.of(notice("Ann\r\nBcc: x", false, "")), Locale.ENGLISH, "")
                        .subject())
                .isEqualTo("[Canopy] Ann  Bcc: x changed Body");
    }

    @Test
    void aNoticeWaitsForTheNextDigest() {
        assertThat(Letter.digestAfter(Instant.parse("2026-03-01T04:59:59Z"), LocalTime.of(5, 0)))
                .isEqualTo("2026-03-01T05:00:00Z");
        assertThat(Letter.digestAfter(Instant.parse("2026-03-01T05:00:00Z"), LocalTime.of(5, 0)))
                .isEqualTo("2026-03-02T05:00:00Z");
    }

    private static Notification notice(String by, boolean breaking, String detail) {
        return new NotificationDto(
                        1,
                        0,
                        1,
                        Instant.EPOCH,
                        Notice.Kind.CHANGE,
                        by,
                        1,
                        1,
                        "Body",
                        "revisions",
                        7,
                        "Body",
                        detail,
                        breaking,
                        false,
                        null,
                        0)
                .shown();
    }
}
