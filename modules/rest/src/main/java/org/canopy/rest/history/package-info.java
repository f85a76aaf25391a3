@NullMarked
package org.canopy.rest.history;

import org.jspecify.annotations.NullMarked;
