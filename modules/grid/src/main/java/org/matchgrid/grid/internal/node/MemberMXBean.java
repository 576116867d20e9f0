package org.matchgrid.grid.internal.node;

/** What a standalone member shows over JMX, as {@code org.matchgrid:type=Member}. */
public interface MemberMXBean {
  /** Returns the number of members in touch with this one, itself included. */
  int getMembers();

  /** Returns the number of programs that this member coordinates now. */
  long getPrograms();

  /** Returns the number of solves that have a replica here now. */
  long getReplicas();

  /** Returns the number of supersteps that this member has coordinated. */
  long getSupersteps();

  /** Returns the bytes that those supersteps and their replies took between members. */
  long getBytesSent();

  /** Returns the number of checkpoints that this member has written. */
  long getCheckpoints();

  /** Returns the number of programs that started again here after a fault. */
  long getRestarts();
}
