package org.cuspoid.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.internal.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The words after a command, sorted by picocli. Its model is built in code and for the one command
 * only, because reading annotations would slow every start.
 */
final class Arguments {
  private final Command command;
  private final Map<Option, List<String>> values = new EnumMap<>(Option.class);
  private final List<String> operands;

  Arguments(Command command, String[] words) {
    this.command = command;
    ParseResult parsed = parse(words);
    for (Option option : command.options()) {
      OptionSpec matched = parsed.matchedOption(option.flag());
      if (matched != null) {
        values.put(option, matched.originalStringValues().stream().map(Values::strip).toList());
      }
    }
    operands = parsed.matchedPositionalValue(0, List.of());
  }

  private ParseResult parse(String[] words) {
    try {
      return parser(command).parseArgs(words);
    } catch (UnmatchedArgumentException e) {
      List<String> flags = command.options().stream().map(Option::flag).toList();
      String word = e.getUnmatched().getFirst().replaceFirst("=.*", "");
      throw new BadInput(command.word() + ": " + Wording.unknown("option", word, flags));
    } catch (ParameterException e) {
      throw new BadInput(e.getMessage() + "; see cuspoid " + command.word() + " --help");
    }
  }

  private static CommandLine parser(Command command) {
    CommandSpec spec = CommandSpec.create().name("cuspoid " + command.word());
    for (Option option : command.options()) {
      OptionSpec.Builder builder =
          option == Option.HELP
              ? OptionSpec.builder("-h", option.flag())
              : OptionSpec.builder(option.flag());
      if (option.isRepeatable()) {
        builder.type(List.class).auxiliaryTypes(String.class).paramLabel(option.label());
      } else if (!option.label().isEmpty()) {
        builder.type(String.class).paramLabel(option.label());
      }
      spec.addOption(builder.description(option.help()).build());
    }
    spec.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
    // A formula may begin with a minus sign, and a file's name with an at sign.
    spec.parser().posixClusteredShortOptionsAllowed(false).expandAtFiles(false);
    return new CommandLine(spec);
  }

  String help() {
    CommandLine parser = parser(command).setSeparator(" ").setUsageHelpLongOptionsMaxWidth(24);
    parser
        .getCommandSpec()
        .usageMessage()
        .customSynopsis("cuspoid " + command.synopsis() + " [OPTION…]")
        .description(command.summary(), "")
        .sortOptions(false)
        .footer("", "Example:", "  " + command.example());
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  Command command() {
    return command;
  }

  boolean has(Option option) {
    return values.containsKey(option);
  }

  Optional<String> value(Option option) {
    return all(option).stream().findFirst();
  }

  String required(Option option) {
    if (!has(option)) {
      throw new BadInput(
          command.word() + " needs " + option.flag() + " " + option.label() + ". " + option.help());
    }
    return all(option).getFirst();
  }

  List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Returns the items of all the option's values, which are lists with commas. */
  List<String> items(Option option) {
    return all(option).stream().flatMap(value -> Syntax.split(value).stream()).toList();
  }

  /** Returns the words that are not options, after checking that the command takes that many. */
  List<String> operands() {
    int most =
        command.operand().isEmpty() ? 0 : command.operand().endsWith("…") ? operands.size() : 1;
    if (operands.size() > most) {
      throw new BadInput(
          command.word()
              + ": "
              + Wording.quote(operands.get(most))
              + " belongs to no option; put quotes around a formula or list that holds spaces");
    }
    if (operands.isEmpty() && !command.operand().isEmpty()) {
      throw new BadInput(
          command.word() + " needs " + command.operand() + ", as in\n  " + command.example());
    }
    return operands;
  }

  /** Refuses an option unless the condition under which it has a meaning holds. */
  void onlyWith(Option option, boolean condition, String what) {
    if (has(option) && !condition) {
      throw new BadInput(option, "this applies only with " + what + "; remove it");
    }
  }

  static Path path(String text) {
    try {
      if (!text.isEmpty()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw new BadInput(Wording.quote(text) + " is not a path: " + e.getReason());
    }
    throw new BadInput("a path is empty; name a file or folder");
  }
}
