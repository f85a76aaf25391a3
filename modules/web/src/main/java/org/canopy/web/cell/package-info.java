@NullMarked
package org.canopy.web.cell;

import org.jspecify.annotations.NullMarked;
