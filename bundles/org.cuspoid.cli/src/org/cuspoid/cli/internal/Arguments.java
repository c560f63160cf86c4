package org.cuspoid.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.internal.Wording;

/**
 * The words after a command, sorted into options and operands. An option's value follows it as the
 * next word, which may begin with a minus sign, or after an equals sign.
 */
final class Arguments {
  private final Command command;
  private final Map<Option, List<String>> values = new EnumMap<>(Option.class);
  private final List<String> operands = new ArrayList<>();

  Arguments(Command command, List<String> words) {
    this.command = command;
    Map<String, Option> flags = new LinkedHashMap<>();
    command.options().forEach(option -> flags.put(option.flag(), option));
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("-") && word.length() > 1) {
        read(word.equals("-h") ? Option.HELP.flag() : word, rest, flags);
      } else {
        operands.add(word);
      }
    }
  }

  private void read(String word, Deque<String> rest, Map<String, Option> flags) {
    Syntax.Pair parts = Syntax.cut(word, "=");
    Option option = flags.get(parts.left());
    if (option == null) {
      throw new BadInput(command.word() + ": " + unknown(parts.left(), flags.keySet()));
    }
    if (has(option) && !option.isRepeatable() && !option.isSwitch()) {
      throw new BadInput(option, "give this only once");
    }
    String value = parts.right();
    if (option.isSwitch() && word.contains("=")) {
      throw new BadInput(option, "this takes no value");
    } else if (!option.isSwitch() && !word.contains("=")) {
      if (rest.isEmpty() || flags.containsKey(Syntax.cut(rest.peek(), "=").left())) {
        throw new BadInput(option, "a value must follow, as in " + word + " " + option.label());
      }
      value = Values.strip(rest.remove());
    }
    values.computeIfAbsent(option, first -> new ArrayList<>()).add(value);
  }

  private static String unknown(String flag, Set<String> known) {
    List<String> owners =
        Arrays.stream(Command.values())
            .filter(
                other -> other.options().stream().anyMatch(option -> option.flag().equals(flag)))
            .map(Command::word)
            .toList();
    return owners.isEmpty()
        ? Wording.unknown("option", flag, known)
        : flag + " is an option of " + Wording.either(owners) + "; remove it";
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
