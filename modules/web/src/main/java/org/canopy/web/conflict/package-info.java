@NullMarked
package org.canopy.web.conflict;

import org.jspecify.annotations.NullMarked;
