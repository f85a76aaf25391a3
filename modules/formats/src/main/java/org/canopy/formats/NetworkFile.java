package org.canopy.formats;

import java.util.List;
import org.canopy.can.check.Finding;
import org.canopy.can.network.Network;

/** A file that describes a network. */
public interface NetworkFile {
    /**
     * What the stored network is to become.
     *
     * @param addOnly keeps what the file lacks
     * @throws FormatException if the file does not fit it
     */
    Network appliedTo(Network stored, boolean addOnly);

    /** About the file's text. The defects of the network that it describes are findings instead. */
    List<Warning> warnings();

    /** The line of the finding's last signal, else of its message; 0 if the file has neither. */
    int lineOf(Finding finding);
}
