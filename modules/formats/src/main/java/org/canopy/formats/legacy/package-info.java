@NullMarked
package org.canopy.formats.legacy;

import org.jspecify.annotations.NullMarked;
