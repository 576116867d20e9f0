package org.matchgrid.cli.internal;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.output.OutputFlags;
import org.matchgrid.cli.internal.run.RunFlags;
import org.matchgrid.cli.internal.site.ClusterFlags;
import org.matchgrid.cli.internal.site.Placement;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's own options first, and then those that commands share, under headings. */
final class OptionSections implements IHelpSectionRenderer {
  private static final String OWN = "Options";
  private static final String OUTPUT = "Output";
  private static final String RUNNING = "Running";
  private static final String GRID = "On a grid";
  private static final String READING = "Reading files (by default, judged from their content)";

  private static final Map<Class<?>, String> HEADINGS =
      Map.of(
          OutputFlags.class, OUTPUT,
          RunFlags.class, RUNNING,
          Placement.class, GRID,
          ClusterFlags.class, GRID,
          InputFlags.class, READING);

  @Override
  public String render(Help help) {
    StringBuilder text = new StringBuilder();
    for (String heading : List.of(OWN, OUTPUT, RUNNING, GRID, READING)) {
      List<OptionSpec> options =
          help.commandSpec().options().stream()
              .filter(option -> heading(option).equals(heading))
              .toList();
      if (!options.isEmpty()) {
        text.append(help.createHeading("%n" + heading + ":%n"));
        text.append(help.optionListExcludingGroups(options));
      }
    }
    return text.toString();
  }

  private static String heading(OptionSpec option) {
    return option.userObject() instanceof Field field
        ? HEADINGS.getOrDefault(field.getDeclaringClass(), OWN)
        : OWN;
  }
}
