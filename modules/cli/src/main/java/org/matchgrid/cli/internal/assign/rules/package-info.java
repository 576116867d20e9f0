/** What limits an assignment: capacities, minimums and forbidden pairs, from options and files. */
@NullMarked
package org.matchgrid.cli.internal.assign.rules;

import org.jspecify.annotations.NullMarked;
