package org.matchgrid.python.internal.wheel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs a pure wheel, so that a release needs no Python: a zip whose RECORD has each file's hash.
 */
public final class WheelWriter {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;
  private final StringBuilder record = new StringBuilder();

  private WheelWriter(ZipOutputStream zip) {
    this.zip = zip;
  }

  /** Takes the module's folder, the jar and the version, and writes the wheel beside the jar. */
  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    Path module = Path.of(arguments[0]);
    Path jar = Path.of(arguments[1]);
    String version = arguments[2].replace("-SNAPSHOT", ".dev0");
    Path wheel = jar.resolveSibling("matchgrid-" + version + "-py3-none-any.whl");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(wheel))) {
      new WheelWriter(zip).write(module, jar, version);
    }
  }

  private void write(Path module, Path jar, String version)
      throws IOException, NoSuchAlgorithmException {
    try (Stream<Path> files = Files.list(module.resolve("src/main/python/matchgrid"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        add("matchgrid/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    add("matchgrid/matchgrid.jar", Files.readAllBytes(jar));
    String info = "matchgrid-" + version + ".dist-info/";
    for (String name : List.of("METADATA", "WHEEL")) {
      String template = Files.readString(module.resolve("src/wheel/" + name));
      add(info + name, template.replace("@version@", version).getBytes(UTF_8));
    }
    add(info + "LICENSE", Files.readAllBytes(module.resolve("../../LICENSE")));
    store(info + "RECORD", (record + info + "RECORD,,\n").getBytes(UTF_8));
  }

  private void add(String name, byte[] content) throws IOException, NoSuchAlgorithmException {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
    String hash = Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    record.append(name + ",sha256=" + hash + "," + content.length + "\n");
    store(name, content);
  }

  private void store(String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
