package org.matchgrid.grid.internal.node;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchgrid.core.InputException;

/** Checks the addresses that users write. */
final class Addresses {
  private static final int DEFAULT_PORT = 5701;
  private static final int LAST_PORT = 65_535;
  private static final Pattern ADDRESS =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,9}))?");

  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final String PART = "(\\*|" + OCTET + "(-" + OCTET + ")?)";
  private static final Pattern IPV4_PATTERN = Pattern.compile(PART + "(\\." + PART + "){3}");
  private static final Pattern IPV6_PATTERN =
      Pattern.compile("([\\p{XDigit}*-]*:){2,7}[\\p{XDigit}*.-]*(%\\w+)?");
  private static final Pattern HOST = Pattern.compile("(?=.*\\p{Alpha})[\\w.-]+");
  private static final Pattern RANGE = Pattern.compile("(\\d+)-(\\d+)");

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

  /** Returns an interface as Hazelcast takes it, which is by address or pattern but not by name. */
  static String ofInterface(String bind) {
    String given = bind.strip().replaceAll("^\\[(.*)]$", "$1");
    if (IPV4_PATTERN.matcher(given).matches() || IPV6_PATTERN.matcher(given).matches()) {
      return given;
    }
    if (!HOST.matcher(given).matches()) {
      throw new InputException(
          "'" + bind + "' is no address, pattern such as 10.0.1.* or host name to bind");
    }
    try {
      // Hazelcast prefers IPv4, and would not find an interface by another address.
      return Arrays.stream(InetAddress.getAllByName(given))
          .min(Comparator.comparingInt(address -> address.getAddress().length))
          .orElseThrow()
          .getHostAddress();
    } catch (UnknownHostException e) {
      throw new InputException("the host name '" + bind + "' to bind is not known", e);
    }
  }

  /** Counts the members of a list, in which 10.0.1.1-5 stands for five; a wildcard says nothing. */
  static int count(List<String> members) {
    Set<String> distinct = new HashSet<>();
    for (String listed : members) {
      for (String member : listed.strip().split("[,; ]+", -1)) {
        addRanges(member, distinct);
      }
    }
    return distinct.size();
  }

  private static void addRanges(String member, Set<String> distinct) {
    Matcher range = RANGE.matcher(member);
    if (!IPV4_PATTERN.matcher(member.replaceAll(":\\d+$", "")).matches() || !range.find()) {
      distinct.add(member);
      return;
    }
    for (int k = Integer.parseInt(range.group(1)); k <= Integer.parseInt(range.group(2)); k++) {
      addRanges(member.substring(0, range.start()) + k + member.substring(range.end()), distinct);
    }
  }
}
