@NullMarked
package org.canopy.rest.request;

import org.jspecify.annotations.NullMarked;
