@NullMarked
package org.canopy.rest.exchange;

import org.jspecify.annotations.NullMarked;
