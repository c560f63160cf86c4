import java.util.List;
import java.util.Locale;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.multilevel.provisional.Analysis;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Point;

/** Finds the fold and the cusp of the continuous Gelfand problem with the numerical jars alone. */
public final class GelfandCusp {
  private GelfandCusp() {}

  /** Prints each point's type, and its parameters with their estimated errors. */
  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .source("l1*exp(u/(1 + l2*u))")
            .parameters(List.of("l1", "l2"))
            .axis("0", "1")
            .axis("0", "1")
            .build();
    Outcome outcome =
        new Analysis(problem)
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.3)
            .maxNorm(10)
            .explore("l1", "l2");
    for (Point point : outcome.points()) {
      double[] at = point.parameters();
      double[] error = point.accuracy().error().orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%s at l1 = %.10f +- %.1e, l2 = %.10f +- %.1e (%s)%n",
          point.type().label(),
          at[0],
          error[0],
          at[1],
          error[1],
          point.accuracy().trust());
    }
  }
}
