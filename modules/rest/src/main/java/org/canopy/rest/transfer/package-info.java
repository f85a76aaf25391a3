@NullMarked
package org.canopy.rest.transfer;

import org.jspecify.annotations.NullMarked;
