import java.util.Arrays;
import java.util.List;
import org.cuspoid.continuation.Findings;
import org.cuspoid.continuation.Search;
import org.cuspoid.continuation.SingularPoint;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.singularity.Energy;

/** Finds the fold and the cusp of the Gelfand problem with the numerical jars alone. */
public final class GelfandCusp {
  private GelfandCusp() {}

  /** Prints each point's type and parameters. */
  public static void main(String[] args) {
    Energy energy =
        Problem.builder()
            .source("l1*exp(u/(1 + l2*u))")
            .parameters(List.of("l1", "l2"))
            .axis("0", "1")
            .axis("0", "1")
            .build()
            .grid(15, 15)
            .energy();
    Findings findings =
        new Search(energy, new double[energy.size()], new double[] {0, 0})
            .vary(0, 0, 12)
            .vary(1, 0, 0.3)
            .maxNorm(10)
            .explore();
    for (SingularPoint point : findings.points()) {
      System.out.println(point.type().label() + " " + Arrays.toString(point.parameters()));
    }
  }
}
