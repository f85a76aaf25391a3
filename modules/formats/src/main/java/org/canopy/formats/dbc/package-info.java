@NullMarked
package org.canopy.formats.dbc;

import org.jspecify.annotations.NullMarked;
