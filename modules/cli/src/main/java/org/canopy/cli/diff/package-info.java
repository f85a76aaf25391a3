@NullMarked
package org.canopy.cli.diff;

import org.jspecify.annotations.NullMarked;
