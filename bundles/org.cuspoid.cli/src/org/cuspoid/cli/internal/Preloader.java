package org.cuspoid.cli.internal;

import java.security.Security;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;

/**
 * Loads on a second core, while EMF starts on the first, what a class archive cannot hold: Commons
 * Math, whose class files are too old for it, and the security providers behind the digests.
 */
final class Preloader implements Runnable {
  private Preloader() {}

  static void start() {
    Thread thread = new Thread(new Preloader(), "preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    Security.getProvider("SUN");
    for (Class<?> type :
        List.of(
            EigenDecomposition.class,
            FastMath.class,
            ArrayRealVector.class,
            SingularValueDecomposition.class,
            MatrixUtils.class,
            Array2DRowRealMatrix.class,
            PegasusSolver.class)) {
      // Reflection links a class but runs no initialiser, so two threads cannot wait on each other.
      type.getDeclaredConstructors();
    }
  }
}
