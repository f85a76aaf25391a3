@NullMarked
package org.canopy.rest.access;

import org.jspecify.annotations.NullMarked;
