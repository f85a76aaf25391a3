@NullMarked
package org.canopy.formats;

import org.jspecify.annotations.NullMarked;
