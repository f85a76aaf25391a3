@NullMarked
package org.canopy.rest.json;

import org.jspecify.annotations.NullMarked;
