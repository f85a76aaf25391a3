package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class LanguageTableIT extends TableContract<LanguageDto> {
    LanguageTableIT() {
        super(LanguageDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("tag", "fr-" + scene.name(number)).with("name", "French " + number);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("name", "Français");
    }

    @Test
    void aLanguageStaysWhileATextIsWrittenInIt() {
        LanguageDto language = scene.the(LanguageDto.class);
        SiteDto site = scene.add(SiteDto.class, Values.of("description", Texts.of(language.tag(), "Usine")));

        assertThatThrownBy(() -> delete(language)).isInstanceOf(InUseException.class);
        delete(site);
        delete(language);
        assertThat(historyOf(language).get(0).action()).isEqualTo(Action.DELETED);
    }
}
