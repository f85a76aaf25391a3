@NullMarked
package org.canopy.formats.log;

import org.jspecify.annotations.NullMarked;
