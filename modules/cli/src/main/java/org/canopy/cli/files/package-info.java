@NullMarked
package org.canopy.cli.files;

import org.jspecify.annotations.NullMarked;
