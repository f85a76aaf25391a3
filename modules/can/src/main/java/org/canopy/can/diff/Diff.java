package org.canopy.can.diff;

import java.util.List;
import org.canopy.can.network.Network;

/** What leads from one network to another. */
public record Diff(List<Difference> steps) {

    public static Diff between(Network from, Network to) {
        return between(StoredNetwork.withoutIds(from), StoredNetwork.withoutIds(to));
    }

    /** For two states of one bus. */
    public static Diff between(StoredNetwork from, StoredNetwork to) {
        return new Diff(new Comparison(from, to).steps());
    }

    /** Empty if the networks differ at most in how their files are written. */
    public List<Difference> ofMeaning() {
        return steps.stream().filter(step -> step.meaning() != Meaning.FORM).toList();
    }

    /** Takes the network that the diff starts from. */
    public Network applyTo(Network network) {
        return new Patch(steps).applyTo(network);
    }
}
