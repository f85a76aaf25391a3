@NullMarked
package org.canopy.formats.zip;

import org.jspecify.annotations.NullMarked;
