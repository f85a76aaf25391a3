package org.canopy.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    @Test
    void anyTextSurvivesAsAParameter() {
        Address address = Address.of("/signals").with("q", "100%_x & O'Brien=ä+#?");

        assertThat(Browser.local(address.toString())).contains(address);
    }

    @Test
    void aParameterThatWasCutOffIsLeftOut() {
        assertThat(Address.parse("/signals", "bus=3&q=a%2")).hasToString("/signals?bus=3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.org/x", "/\\example.org", "javascript:x", "signals", "", "//localhost"})
    void aLinkThatCouldLeaveTheServerIsNotFollowed(String link) {
        assertThat(Browser.local(link)).isEmpty();
    }

    @Test
    void ofAFullLinkOnlyThePathAndParametersCount() {
        assertThat(Browser.local("https://example.org/signals?bus=3"))
                .contains(Address.of("/signals").with("bus", 3));
    }
}
