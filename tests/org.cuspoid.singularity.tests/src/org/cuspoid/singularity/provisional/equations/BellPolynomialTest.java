package org.cuspoid.singularity.provisional.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import org.cuspoid.singularity.provisional.equations.BellPolynomial.Term;
import org.junit.jupiter.api.Test;

class BellPolynomialTest {
  @Test
  void coefficientsSumToTheStirlingNumbersBeyondTheRangeOfLong() {
    BigInteger[] stirling = new BigInteger[32];
    Arrays.fill(stirling, BigInteger.ZERO);
    stirling[0] = BigInteger.ONE;
    for (int n = 1; n < stirling.length; n++) {
      // S(n, k) = k S(n − 1, k) + S(n − 1, k − 1)
      for (int k = n; k >= 1; k--) {
        stirling[k] = stirling[k].multiply(BigInteger.valueOf(k)).add(stirling[k - 1]);
      }
      stirling[0] = BigInteger.ZERO;
      BigInteger[] sums = new BigInteger[stirling.length];
      Arrays.fill(sums, BigInteger.ZERO);
      for (Term term : BellPolynomial.terms(n)) {
        assertEquals(n, term.parts().stream().mapToInt(Integer::intValue).sum());
        sums[term.degree()] = sums[term.degree()].add(term.coefficient());
      }
      assertArrayEquals(stirling, sums);
    }
    assertTrue(stirling[10].bitLength() > Long.SIZE);
  }

  @Test
  void hasOneTermForEachPartition() {
    assertEquals(42, BellPolynomial.terms(10).size());
    assertEquals(627, BellPolynomial.terms(20).stream().map(Term::parts).distinct().count());
  }
}
