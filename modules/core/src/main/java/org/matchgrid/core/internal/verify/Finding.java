package org.matchgrid.core.internal.verify;

import org.matchgrid.core.Verdict;

/** The one implementation of {@link Verdict}. */
record Finding(boolean accepted, boolean proved, String reason) implements Verdict {}
