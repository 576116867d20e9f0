/** What all solving commands share: options, repeats and times. */
@NullMarked
package org.matchgrid.cli.internal.run;

import org.jspecify.annotations.NullMarked;
