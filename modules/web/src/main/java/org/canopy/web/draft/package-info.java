@NullMarked
package org.canopy.web.draft;

import org.jspecify.annotations.NullMarked;
