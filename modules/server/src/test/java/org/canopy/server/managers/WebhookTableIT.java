package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Values;
import org.canopy.dto.webhooks.WebhookDto;
import org.junit.jupiter.api.Test;

class WebhookTableIT extends TableContract<WebhookDto> {

    private static final String SECRET = "known to both sides only";

    WebhookTableIT() {
        super(WebhookDto.class);
    }

    /** Switched off, since this server's operator allows no host. */
    @Override
    Values sample(Scene scene, int number) {
        return Values.of("name", scene.name(number))
                .with("url", "http://127.0.0.1/" + number)
                .with("secret", SECRET)
                .with("active", false);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("onReleases", false);
    }

    @Test
    void historyTellsWhenASecretWasSetButNotWhatItIs() {
        WebhookDto webhook = update(scene.the(WebhookDto.class), Values.of("secret", SECRET + ", again"));

        assertThat(historyOf(webhook).get(0).changes())
                .extracting(Change::field)
                .containsExactly("secretSetAt");
        assertThat(webhook + " " + historyOf(webhook)).doesNotContain(SECRET);
    }

    @Test
    void noHostIsAllowedUntilTheOperatorSaysSo() {
        assertThatThrownBy(() -> update(scene.the(WebhookDto.class), Values.of("active", true)))
                .hasMessageContaining("CANOPY_WEBHOOK_HOSTS");
    }
}
