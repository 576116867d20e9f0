/** The formats of networks that are no plain list of edges. Not API. */
@NullMarked
package org.matchgrid.io.internal.network;

import org.jspecify.annotations.NullMarked;
