@NullMarked
package org.canopy.cli.client;

import org.jspecify.annotations.NullMarked;
