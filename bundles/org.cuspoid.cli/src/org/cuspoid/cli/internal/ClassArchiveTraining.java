package org.cuspoid.cli.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * Runs small commands of each common kind in the current folder, for {@link FastStart} to watch.
 */
public final class ClassArchiveTraining {
  private static final String CUSP = " --source l1*exp(u/(1+l2*u))+0.01*sin(u) --domain box:0..1";
  private static final List<String> COMMANDS =
      List.of(
          "explore" + CUSP + " --param l1=0,l2=0 --vary l1=0..6,l2=0..0.3 --max-u 8 --json",
          "locate A3"
              + CUSP
              + ",0..1 --grid 9x9 --param l1=10,l2=0.24 --vary l1,l2"
              + " --guess 5.5*sin(pi*x)*sin(pi*y) --refine 15,255 --save training.study",
          "explore"
              + CUSP
              + ",0..1 --grid 7x7 --param l1=0,l2=0 --vary l1=0..8 --max-u 3 --out out",
          "locate A2"
              + CUSP
              + ",0..1,0..1 --grid 31x31x31 --param l1=9.9,l2=0 --vary l1"
              + " --guess 1.6*sin(pi*x)*sin(pi*y)*sin(pi*z)",
          "run training.study",
          "run training.study --json",
          "classify --potential a^4+b^2 --unknowns a,b",
          "equations A3");

  private ClassArchiveTraining() {}

  /** Runs the commands; their errors go to standard error. */
  public static void main(String[] args) {
    Main.main(new String[] {"--version"});
    for (String command : COMMANDS) {
      Console console = new Console(new PrintStream(OutputStream.nullOutputStream()), System.err);
      Cli.run(command.split(" "), console);
    }
  }
}
