package org.matchgrid.cli.released;

import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchgrid.cli.Cli;

/** Lists the commands, their options and the options' choices, from the completion script. */
final class OptionSurface {
  private static final Pattern COMMAND =
      Pattern.compile("function _picocli_(\\w[\\w-]*)\\(\\) \\{");
  private static final Pattern OPTIONS =
      Pattern.compile(" *local (commands|flag_opts|arg_opts)=\"(.+)\"");
  private static final Pattern CHOICES = Pattern.compile(" *local \\w+=\\((.*)\\) # (\\S+) values");

  private OptionSurface() {}

  static SortedSet<String> list() {
    SortedSet<String> lines = new TreeSet<>();
    String command = "";
    for (String line : Cli.run("completion").out().lines().toList()) {
      Matcher start = COMMAND.matcher(line);
      Matcher options = OPTIONS.matcher(line);
      Matcher choices = CHOICES.matcher(line);
      if (start.matches()) {
        command = start.group(1).replace('_', ' ');
      } else if (options.matches()) {
        String value = options.group(1).equals("arg_opts") ? " VALUE" : "";
        for (String option : words(options.group(2))) {
          lines.add(command + " " + option + value);
        }
      } else if (choices.matches()) {
        for (String choice : words(choices.group(1))) {
          lines.add(command + " " + choices.group(2) + "=" + choice);
        }
      }
    }
    return lines;
  }

  private static String[] words(String quoted) {
    return quoted.replaceAll("['\"]", "").split(" ");
  }
}
