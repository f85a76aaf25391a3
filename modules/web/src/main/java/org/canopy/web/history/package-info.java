@NullMarked
package org.canopy.web.history;

import org.jspecify.annotations.NullMarked;
