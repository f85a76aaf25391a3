@NullMarked
package org.canopy.web.frame;

import org.jspecify.annotations.NullMarked;
