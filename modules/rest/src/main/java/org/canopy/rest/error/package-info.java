@NullMarked
package org.canopy.rest.error;

import org.jspecify.annotations.NullMarked;
