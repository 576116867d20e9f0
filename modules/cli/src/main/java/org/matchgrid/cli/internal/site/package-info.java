/** Where inputs are kept and solves run: this process, or Hazelcast members. */
@NullMarked
package org.matchgrid.cli.internal.site;

import org.jspecify.annotations.NullMarked;
