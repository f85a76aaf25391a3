package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Hits;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.junit.jupiter.api.Test;

class SearchIT extends ManagerTest {

    @Test
    void aSearchLooksAtNamesAndTextsAndSaysIfItStoppedAtItsLimit() {
        String word = scene.name(77);
        long byName =
                scene.add(SignalDto.class, Values.of("name", "Old" + word)).id();
        long byText = scene.add(SignalDto.class, Values.of("description", Texts.of("de", "Wie " + word)))
                .id();
        scene.add(SignalDto.class, Values.NONE);
        Manager<SignalDto> signals = managers.of(SignalDto.class);

        assertThat(signals.search(admin, word, 2)).isEqualTo(new Hits(Set.of(byName, byText), false));
        Hits first = signals.search(admin, word, 1);
        assertThat(first.more()).isTrue();
        assertThat(first.ids()).hasSize(1).isSubsetOf(byName, byText);
    }
}
