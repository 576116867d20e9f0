package org.matchgrid.grid.internal.node;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchgrid.core.InputException;

/** Checks the addresses that users write. */
final class Addresses {
  private static final int DEFAULT_PORT = 5701;
  private static final int LAST_PORT = 65_535;
  private static final Pattern ADDRESS =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,9}))?");

  private Addresses() {}

  /** Returns each address once and with its port; without one Hazelcast would try several. */
  static List<String> checked(List<String> addresses) {
    return addresses.stream().map(Addresses::checked).distinct().toList();
  }

  private static String checked(String address) {
    Matcher parts = ADDRESS.matcher(address.strip());
    if (!parts.matches()) {
      throw new InputException("'" + address + "' is not an address of the form HOST:PORT");
    }
    String port = parts.group(2);
    return parts.group(1) + ":" + (port == null ? DEFAULT_PORT : port(Integer.parseInt(port)));
  }

  static int port(int port) {
    if (port < 1 || port > LAST_PORT) {
      throw new InputException("a port must be 1 to " + LAST_PORT + ", not " + port);
    }
    return port;
  }
}
