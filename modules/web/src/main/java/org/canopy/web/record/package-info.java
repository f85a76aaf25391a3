@NullMarked
package org.canopy.web.record;

import org.jspecify.annotations.NullMarked;
