@NullMarked
package org.canopy.rest.generic;

import org.jspecify.annotations.NullMarked;
