@NullMarked
package org.canopy.web.home;

import org.jspecify.annotations.NullMarked;
