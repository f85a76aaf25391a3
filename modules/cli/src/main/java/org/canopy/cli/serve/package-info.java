@NullMarked
package org.canopy.cli.serve;

import org.jspecify.annotations.NullMarked;
