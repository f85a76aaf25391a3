@NullMarked
package org.canopy.formats.matrix;

import org.jspecify.annotations.NullMarked;
