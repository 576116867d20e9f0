package org.matchgrid.grid.internal.job;

import java.io.Serializable;

/** A message to every member of a job that is about the member, and visits no block. */
interface Errand extends Serializable {
  Serializable run(Worker worker);
}
