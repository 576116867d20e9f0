package org.matchgrid.cli.internal;

import java.util.List;
import org.matchgrid.align.Network;
import org.matchgrid.core.InputException;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.Purpose;

/** A network from a file, which may have names for its nodes. */
record NetworkInput(Network network, boolean named) {
  static NetworkInput read(Session session, String file) {
    MatrixFile read = session.read(file, Purpose.NETWORK);
    List<String> names = read.rowNames();
    try {
      return names.isEmpty()
          ? new NetworkInput(Network.of(read.matrix()), false)
          : new NetworkInput(Network.of(read.matrix(), names), true);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
