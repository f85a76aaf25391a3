@NullMarked
package org.canopy.cli;

import org.jspecify.annotations.NullMarked;
