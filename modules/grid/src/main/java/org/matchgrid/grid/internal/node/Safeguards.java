package org.matchgrid.grid.internal.node;

import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.SerializationConfig;
import java.util.Properties;

/** What matchgrid's own members and clients set, unless their configuration says otherwise. */
final class Safeguards {
  static final String LOOPBACK = "127.0.0.1";

  private static final String PARALLELISM = "java.util.concurrent.ForkJoinPool.common.parallelism";

  private Safeguards() {}

  /**
   * Admits Hazelcast's and matchgrid's classes, arrays, and the JDK's plain data and exceptions.
   */
  static void filterClasses(SerializationConfig serialization) {
    if (serialization.getJavaSerializationFilterConfig() == null) {
      ClassFilter allowed =
          new ClassFilter()
              .addPrefixes("org.matchgrid.", "com.hazelcast.", "[")
              .addPackages(
                  "java.io",
                  "java.lang",
                  "java.lang.invoke",
                  "java.time",
                  "java.util",
                  "java.util.concurrent");
      serialization.setJavaSerializationFilterConfig(only(allowed));
    }
    if (serialization.getCompactSerializationConfig().getZeroConfigFilter() == null) {
      // An empty whitelist would admit everything.
      ClassFilter ours = new ClassFilter().addPrefixes("org.matchgrid.");
      serialization.getCompactSerializationConfig().setZeroConfigFilter(only(ours));
    }
  }

  /** The configuration of a job that came with a jar names that jar by a URL. */
  static void admitJobJars(SerializationConfig serialization) {
    ClassFilter allowed = serialization.getJavaSerializationFilterConfig().getWhitelist();
    if (!allowed.isEmpty()) {
      allowed.addClasses("java.net.URL");
    }
  }

  private static JavaSerializationFilterConfig only(ClassFilter allowed) {
    return new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(allowed);
  }

  /** Sets a Hazelcast property that neither the configuration nor the JVM's options set. */
  static void preset(Properties properties, String name, Object value) {
    if (System.getProperty(name) == null) {
      properties.putIfAbsent(name, value.toString());
    }
  }

  /** With one common thread or none, Hazelcast would start a thread for every callback. */
  static void widenCommonPool() {
    if (Runtime.getRuntime().availableProcessors() <= 2) {
      System.getProperties().putIfAbsent(PARALLELISM, "2");
    }
  }

  /** Keeps Hazelcast off the terminal of a command, unless its user has chosen a logger. */
  static void silence() {
    System.getProperties().putIfAbsent("hazelcast.logging.type", "none");
  }
}
