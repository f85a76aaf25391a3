@NullMarked
package org.canopy.rest.operation;

import org.jspecify.annotations.NullMarked;
