package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DefaultLanguageIT extends ManagerTest {
    private static final Values DEFAULT = Values.of("companyDefault", true);

    @Inject
    Race race;

    private LanguageDto english;

    @BeforeEach
    void findTheDefault() {
        english = defaults().get(0);
    }

    @AfterEach
    void restoreTheDefault() {
        update(reread(english), DEFAULT);
    }

    @Test
    void aNewDefaultTakesOverInOneRevision() {
        LanguageDto created = scene.add(LanguageDto.class, DEFAULT);
        assertThat(defaults()).containsExactly(created);

        LanguageDto changed = update(scene.the(LanguageDto.class), DEFAULT);
        assertThat(defaults()).containsExactly(changed);
        assertThat(historyOf(created).get(0).revision())
                .isEqualTo(historyOf(changed).get(0).revision());
    }

    @Test
    void theDefaultCanNeitherBeUnsetNorDeleted() {
        LanguageDto language = scene.add(LanguageDto.class, DEFAULT);

        assertThatThrownBy(() -> update(language, Values.of("companyDefault", false)))
                .isInstanceOf(InvalidException.class);
        assertThatThrownBy(() -> delete(language)).isInstanceOf(InUseException.class);
        assertThat(defaults()).containsExactly(language);
    }

    @Test
    void ofTwoLanguagesThatBecomeTheDefaultAtOnceOnlyTheFirstDoes() throws Exception {
        LanguageDto one = scene.addFull(LanguageDto.class);
        LanguageDto other = scene.addFull(LanguageDto.class);

        CompletableFuture<Void> second = race.between(() -> update(one, DEFAULT), () -> update(other, DEFAULT));

        assertThatThrownBy(second::join).hasCauseInstanceOf(StaleException.class);
        assertThat(defaults()).containsExactly(reread(one));
    }

    private List<LanguageDto> defaults() {
        return managers.of(LanguageDto.class)
                .page(admin, Query.of(Filter.like(DEFAULT)))
                .items();
    }
}
