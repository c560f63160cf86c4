package org.cuspoid.cli.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.model.internal.Wording;
import org.cuspoid.singularity.provisional.equations.Equations;
import org.cuspoid.study.internal.run.StudyRunner;

/** Picks the command, and turns whatever goes wrong into a message and an exit code. */
final class Cli {
  private static final String WORKBENCH = "workbench";

  private Cli() {}

  static Exit run(String[] args, Console console) {
    try {
      Exit exit = dispatch(args, console);
      if (console.outputFailed()) {
        console.error("standard output could not be written; the disk is full or the pipe closed");
        return exit.worse(Exit.FAILED);
      }
      return exit;
    } catch (BadInput e) {
      console.error(e.getMessage(), e);
      return Exit.BAD_INPUT;
    } catch (IOException e) {
      return Studies.report(e, console);
    } catch (OutOfMemoryError e) {
      console.error(
          "the memory ran out; use a coarser grid or mesh, or set CUSPOID_JAVA_OPTS=-Xmx…", e);
      return Exit.FAILED;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      console.error("internal error: " + e + ". Please report it, with the output of --debug.", e);
      return Exit.FAILED;
    }
  }

  private static Exit dispatch(String[] args, Console console) throws IOException {
    if (args.length == 0) {
      throw new BadInput("name a command.\n\n" + overview().stripTrailing());
    }
    switch (args[0]) {
      case "help", "--help", "-h" -> {
        boolean general = args.length == 1 || args[1].equals(WORKBENCH);
        console.print(general ? overview() : command(args[1]).help());
      }
      case "--version" -> console.print("Cuspoid " + StudyRunner.VERSION + "\n");
      case WORKBENCH -> throw new BadInput("the workbench is started by the cuspoid launcher");
      case "--debug" -> {
        return dispatch(rotated(args), console);
      }
      default -> {
        List<String> rest = List.of(args).subList(1, args.length);
        return execute(new Arguments(command(args[0]), rest), console);
      }
    }
    return Exit.DONE;
  }

  /** Moves --debug from before the command to after it. */
  private static String[] rotated(String[] args) {
    if (args.length == 1) {
      return new String[0];
    }
    String[] swapped = args.clone();
    swapped[0] = command(args[1]).word();
    swapped[1] = args[0];
    return swapped;
  }

  private static Exit execute(Arguments arguments, Console console) throws IOException {
    console.configure(arguments);
    if (arguments.has(Option.HELP)) {
      console.print(arguments.command().help());
      return Exit.DONE;
    }
    return switch (arguments.command()) {
      case EXPLORE, LOCATE, CLASSIFY, SOLUTIONS -> new Studies(arguments, console).runOptions();
      case RUN -> new Studies(arguments, console).runFiles();
      case CHECK -> new Studies(arguments, console).check();
      case SHOW, EXPORT -> new Studies(arguments, console).show();
      case CASES -> new Studies(arguments, console).runCases();
      case EQUATIONS -> {
        console.print(equations(arguments));
        yield Exit.DONE;
      }
    };
  }

  private static String equations(Arguments arguments) {
    String type = Syntax.type(arguments.operands().getFirst());
    if (!type.matches("A[1-9]\\d?") || Integer.parseInt(type.substring(1)) > Equations.MAX_ORDER) {
      throw new BadInput(
          "equations: none are printed for "
              + Wording.quote(type)
              + "; write A2, A3, … up to the limit A"
              + Equations.MAX_ORDER);
    }
    Equations equations =
        Equations.of(
            Integer.parseInt(type.substring(1)),
            arguments.has(Option.SEMILINEAR) ? Equations.Form.SEMILINEAR : Equations.Form.GENERAL);
    String format = arguments.value(Option.FORMAT).orElse("text");
    return switch (format) {
      case "text" -> equations.text();
      case "latex" -> equations.latex();
      default ->
          throw new BadInput(
              Option.FORMAT, Wording.unknown("format", format, List.of("text", "latex")));
    };
  }

  private static Command command(String word) {
    for (Command command : Command.values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    if (word.endsWith(".study")) {
      throw new BadInput("to run a study, write cuspoid run " + word);
    }
    List<String> words = Arrays.stream(Command.values()).map(Command::word).toList();
    throw new BadInput(Wording.unknown("command", word, words) + " (see cuspoid --help)");
  }

  private static String overview() {
    Table commands = new Table();
    for (Command command : Command.values()) {
      commands.row(command.synopsis(), command.summary());
    }
    commands.row(WORKBENCH + " [-data DIR]", "Opens the Eclipse workbench.");
    return "Cuspoid finds folds, cusps, swallowtails and higher singularities of variational PDEs.\n\n"
        + "Usage: cuspoid COMMAND [OPTION…]\n\n"
        + commands.text()
        + "\ncuspoid COMMAND --help lists the options, those of a PROBLEM too. To begin:\n  "
        + Command.EXPLORE.example()
        + "\n\nExit code 0: done. 1: the computation failed. 2: bad input.\n";
  }
}
