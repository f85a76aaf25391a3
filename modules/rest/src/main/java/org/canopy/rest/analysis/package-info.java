@NullMarked
package org.canopy.rest.analysis;

import org.jspecify.annotations.NullMarked;
