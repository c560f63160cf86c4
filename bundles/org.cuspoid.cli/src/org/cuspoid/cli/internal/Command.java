package org.cuspoid.cli.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuspoid.continuation.provisional.Messages;

/** The commands, with their help and their options. */
enum Command {
  RUN(
      "FILE.study…",
      "Runs saved studies, or all in a folder; current results are kept.",
      "examples/bratu-swallowtail.study",
      Option.PARAM,
      Option.SLURM,
      Option.SBATCH,
      Option.OUT,
      Option.SAVE,
      Option.EXPORT,
      Option.JSON),
  EXPLORE(
      "",
      "Finds the curves and singular points inside the ranges.",
      "--source 'l1*exp(u)' --domain box:0..1,0..1 \\\n    --param l1=0 --vary l1=0..8 --max-u 5",
      Option.UP_TO,
      Option.DISCONNECTED,
      Option.AT,
      Option.MAX_STEPS,
      Option.MAX_CURVES),
  LOCATE(
      "TYPE",
      "Converges from a rough guess to one point of type A2, A3, … or D4.",
      "A2 --source 'l1*exp(u)' --domain box:0..1 --grid 15 \\\n"
          + "    --param l1=3.5 --vary l1 --guess '1.2*sin(pi*x)' --refine 31,63",
      Option.REFINE),
  CLASSIFY(
      "",
      "Names the singularity at the guess, with the value of every test.",
      "--potential 'a^5+(b-a^2)^2' --unknowns a,b --guess a=0,b=0",
      Option.MAX_ORDER),
  SOLUTIONS(
      "",
      "Finds the distinct solutions at fixed parameters, by deflation.",
      "--source 'l1*exp(u)' --domain box:0..1 --param l1=1",
      Option.MAX_COUNT),
  EQUATIONS(
      "TYPE",
      "Prints the test equations of A2, A3, …",
      "A6 --semilinear --format latex",
      Option.SEMILINEAR,
      Option.FORMAT),
  CHECK("FILE.study…", "Validates studies without running them.", "examples/*.study"),
  SHOW(
      "DIR",
      "Prints a results folder, or a study's results, without computing.",
      "examples/bratu-swallowtail.results",
      Option.JSON),
  EXPORT(
      "DIR",
      "Writes the report, and files for other programs, into a results folder.",
      "examples/bratu-swallowtail.results --format vtu,png",
      Option.FORMAT),
  CASES(
      "FILE.study",
      "Runs some cases of a sweep; the tasks of --slurm call it.",
      "sweep.study --out sweep.results --step family --cases 1,2",
      Option.OUT,
      Option.BASE,
      Option.STEP,
      Option.CASES);

  private static final int HELP_COLUMN = 26;

  private final String operand;
  private final String summary;
  private final String example;
  private final List<Option> own;

  Command(String operand, String summary, String example, Option... own) {
    this.operand = operand;
    this.summary = summary;
    this.example = example;
    this.own = List.of(own);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what must follow the command besides options; empty if nothing may. */
  String operand() {
    return operand;
  }

  String summary() {
    return summary;
  }

  String help() {
    StringBuilder help =
        new StringBuilder("Usage: cuspoid " + synopsis() + " [OPTION…]\n" + summary + "\n\n");
    for (Option option : options()) {
      String head = "  " + option.flag() + " " + option.label();
      help.append(
          Table.wrapped(
              head + " ".repeat(Math.max(1, HELP_COLUMN - head.length())),
              HELP_COLUMN,
              option.help()));
    }
    return help + "\nExample:\n  " + example() + "\n";
  }

  String example() {
    return "cuspoid " + word() + " " + example;
  }

  String synopsis() {
    return word() + (operand.isEmpty() ? "" : " " + operand) + (takesProblem() ? " PROBLEM" : "");
  }

  /** Returns what the user of this command would type to change a setting. */
  String spell(Messages.Setting setting) {
    return takesProblem() ? Option.valueOf(setting.name()).flag() : setting.attribute();
  }

  boolean takesProblem() {
    return this == EXPLORE || this == LOCATE || this == CLASSIFY || this == SOLUTIONS;
  }

  Set<Option> options() {
    Set<Option> options = EnumSet.of(Option.QUIET, Option.DEBUG, Option.HELP);
    options.addAll(own);
    if (takesProblem()) {
      options.addAll(EnumSet.range(Option.SOURCE, Option.MAX_U));
      options.addAll(EnumSet.range(Option.SAVE, Option.JSON));
      options.add(Option.SWEEP);
    }
    return options;
  }
}
