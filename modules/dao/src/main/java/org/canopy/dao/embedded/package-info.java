/** The server's driver for the embedded database. WildFly loads it beside H2, where it sees nothing else of Canopy. */
@NullMarked
package org.canopy.dao.embedded;

import org.jspecify.annotations.NullMarked;
