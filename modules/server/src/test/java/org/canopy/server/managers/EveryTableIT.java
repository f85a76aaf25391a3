package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EveryTableIT extends ManagerTest {
    @Test
    void everyManagerHasItsSubclassOfTheContract() {
        assertThat(managers.all())
                .isNotEmpty()
                .allSatisfy(manager -> assertThat(
                                TableContract.of(manager.type().javaType()).type())
                        .isSameAs(manager.type()));
    }
}
