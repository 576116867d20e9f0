package org.matchgrid.cli.internal.align;

import java.util.List;
import org.matchgrid.align.Network;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.input.Refusals;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.io.Purpose;

/** A network from a file, which may have names for its nodes. */
record NetworkInput(Network network, boolean named) {
  static NetworkInput read(Session session, String file) {
    LocalInput read = session.read(file, Purpose.NETWORK);
    List<String> names = read.rowNames();
    Network network =
        Refusals.naming(
            file,
            () -> names.isEmpty() ? Network.of(read.matrix()) : Network.of(read.matrix(), names));
    return new NetworkInput(network, !names.isEmpty());
  }
}
