@NullMarked
package org.canopy.formats.csv;

import org.jspecify.annotations.NullMarked;
