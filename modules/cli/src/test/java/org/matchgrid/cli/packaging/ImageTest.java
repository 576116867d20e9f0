package org.matchgrid.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchgrid.cli.packaging.Shell.ROOT;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The image's scripts, outside a container and with stand-ins for what they call. */
@DisabledOnOs(OS.WINDOWS)
class ImageTest {
  @TempDir Path folder;

  private Shell run(Map<String, String> variables, String script, String... arguments)
      throws IOException {
    Shell.program(folder.resolve("java"), "echo \"$@\"");
    String addresses = script.equals("entrypoint") ? "::1 127.0.0.9" : "127.0.0.1";
    Shell.program(folder.resolve("hostname"), "echo " + addresses);
    Map<String, String> all = new HashMap<>(variables);
    all.put("PATH", folder + ":" + System.getenv("PATH"));
    Stream<Object> command = Stream.of("bash", ROOT.resolve("docker").resolve(script));
    return Shell.run(folder, all, Stream.concat(command, Stream.of(arguments)).toArray());
  }

  @Test
  void aMemberBindsTheContainersAddressWhenItsUserSaysSo() throws IOException {
    Map<String, String> published = Map.of("MATCHGRID_BIND", "container");
    assertThat(run(published, "entrypoint", "member").output())
        .endsWith(" member --bind 127.0.0.9\n");
    assertThat(run(published, "entrypoint", "member", "--bind=10.0.1.*").output())
        .endsWith(" member --bind=10.0.1.*\n");
    assertThat(run(published, "entrypoint", "grid", "list").output()).endsWith(" grid list\n");
    assertThat(run(Map.of(), "entrypoint", "member").output())
        .contains("MATCHGRID_BIND=container")
        .endsWith(" member\n");
  }

  private static HttpServer server(AtomicInteger status) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/hazelcast/health/ready",
        exchange -> {
          exchange.sendResponseHeaders(status.get(), -1);
          exchange.close();
        });
    server.start();
    return server;
  }

  @Test
  void theHealthCheckAsksTheMemberAndNoProxy() throws IOException {
    AtomicInteger ofMember = new AtomicInteger();
    AtomicInteger ofProxy = new AtomicInteger();
    HttpServer member = server(ofMember);
    HttpServer proxy = server(ofProxy);
    try {
      Map<String, String> variables =
          Map.of(
              "MATCHGRID_PORT",
              Integer.toString(member.getAddress().getPort()),
              "http_proxy",
              "http://127.0.0.1:" + proxy.getAddress().getPort());
      for (boolean ready : new boolean[] {true, false}) {
        ofMember.set(ready ? 200 : 503);
        ofProxy.set(ready ? 503 : 200);
        assertThat(run(variables, "healthcheck").status()).isEqualTo(ready ? 0 : 1);
      }
    } finally {
      member.stop(0);
      proxy.stop(0);
    }
  }

  @Test
  void noStageStartsFromABaseThatLacksArm() throws IOException {
    assertThat(Files.readAllLines(ROOT.resolve("docker/Dockerfile")))
        .filteredOn(line -> line.startsWith("FROM "))
        .hasSize(2)
        .noneMatch(line -> line.contains("alpine"));
  }
}
