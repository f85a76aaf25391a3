/** What the server's connection pool loads. It is a module of its own, and sees nothing else of Canopy. */
@NullMarked
package org.canopy.dao.pool;

import org.jspecify.annotations.NullMarked;
