@NullMarked
package org.canopy.rest.openapi;

import org.jspecify.annotations.NullMarked;
