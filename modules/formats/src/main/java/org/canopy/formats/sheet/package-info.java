@NullMarked
package org.canopy.formats.sheet;

import org.jspecify.annotations.NullMarked;
