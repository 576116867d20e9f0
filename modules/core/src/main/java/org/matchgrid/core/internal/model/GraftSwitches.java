package org.matchgrid.core.internal.model;

/**
 * The two ideas of tree grafting, which a benchmark switches off to show what each is worth.
 *
 * @param grafting whether trees that did not augment are kept for the next phase
 * @param bottomUp whether a large frontier is grown from the side of the columns
 */
public record GraftSwitches(boolean grafting, boolean bottomUp) {
  /** The method as users get it. */
  public static final GraftSwitches BOTH = new GraftSwitches(true, true);
}
