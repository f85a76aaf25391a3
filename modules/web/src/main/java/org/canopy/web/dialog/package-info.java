@NullMarked
package org.canopy.web.dialog;

import org.jspecify.annotations.NullMarked;
