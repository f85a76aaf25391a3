package org.canopy.rest.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.junit.jupiter.api.Test;

class DownloadHeadersTest {
    @Test
    void noticesThatWouldOverflowAProxyAreCounted() {
        List<String> headers =
                DownloadHeaders.notices(Collections.nCopies(500, Phrase.of("api.notReady")), Locale.ENGLISH);

        assertThat(String.join("", headers)).hasSizeLessThan(2_000).endsWith("%20" + (500 - (headers.size() - 1)));
    }
}
