package org.matchgrid.grid.internal.node;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.XmlClientConfigBuilder;
import com.hazelcast.client.config.YamlClientConfigBuilder;
import com.hazelcast.config.Config;
import com.hazelcast.config.XmlConfigBuilder;
import com.hazelcast.config.YamlConfigBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.matchgrid.core.InputException;

/** Reads Hazelcast's own configuration files: XML if the name says so, otherwise YAML. */
final class ConfigFiles {
  private static final int LONGEST_REASON = 300;

  private ConfigFiles() {}

  static Config member(Path file) {
    return read(
        file,
        in -> isXml(file) ? new XmlConfigBuilder(in).build() : new YamlConfigBuilder(in).build());
  }

  static ClientConfig client(Path file) {
    return read(
        file,
        in ->
            isXml(file)
                ? new XmlClientConfigBuilder(in).build()
                : new YamlClientConfigBuilder(in).build());
  }

  private static boolean isXml(Path file) {
    return file.toString().endsWith(".xml");
  }

  private static <T> T read(Path file, Function<InputStream, T> parser) {
    try (InputStream in = Files.newInputStream(file)) {
      return parser.apply(in);
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file", e);
    } catch (IOException | RuntimeException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      String reason = (e.getMessage() + cause).replaceAll("\\s+", " ");
      throw new InputException(
          file + ": " + reason.substring(0, Math.min(reason.length(), LONGEST_REASON)), e);
    }
  }
}
