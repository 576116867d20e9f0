package org.matchgrid.core.internal.exact;

/**
 * What holds for every market of one solve.
 *
 * @param whole whether all weights are integers; prices then are too, and no step rounds
 * @param lean whether memory is too short for a second copy of the auction's entries, as it is for
 *     a core that may fill the coordinator's heap
 */
record Terms(boolean whole, boolean lean) {}
