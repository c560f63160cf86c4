package org.cuspoid.singularity.provisional.equations;

import org.cuspoid.singularity.Singularity;

/** The equations that define an A_n point, written out from the Bell polynomials. */
public final class Equations {
  /** The highest order that is printed. It already takes some fifty thousand terms. */
  public static final int MAX_ORDER = 30;

  private final int order;
  private final Form form;

  /** The kinds of energy that the equations are written for. */
  public enum Form {
    /** Any smooth functional, in terms of its derivatives as multilinear forms. */
    GENERAL,
    /** The energy of Δu + f(u) = 0. */
    SEMILINEAR
  }

  private Equations(int order, Form form) {
    this.order = order;
    this.form = form;
  }

  /**
   * Returns the equations of A_order.
   *
   * @throws IllegalArgumentException with a message for the user, unless 1 ≤ order ≤ MAX_ORDER
   */
  public static Equations of(int order, Form form) {
    if (order < 1 || order > MAX_ORDER) {
      throw new IllegalArgumentException(
          "equations are printed for A1 to A" + MAX_ORDER + ", not for A" + order);
    }
    return new Equations(order, form);
  }

  /** Returns the equations as plain text, in lines of at most 100 characters. */
  public String text() {
    return write(Notation.TEXT);
  }

  /** Returns a whole LaTeX document, which needs no packages. */
  public String latex() {
    return write(Notation.LATEX);
  }

  private String write(Notation notation) {
    Formulas formulas = new Formulas(form, notation);
    StringBuilder body = new StringBuilder(notation.prose(introduction(formulas)));
    body.append(notation.heading("Solution")).append(notation.equation(formulas.solution()));
    if (order == 1) {
      body.append(notation.heading("Regular: only $α = 0$ solves"));
      body.append(notation.equation(formulas.jetEquation(1)));
    } else {
      body.append(notation.heading("At least " + name(2, notation) + ": the kernel is one line"));
      body.append(notation.equation(formulas.jetEquation(1)));
      body.append(notation.equation("⟨α, α⟩ = 1"));
      for (int k = 3; k <= order + 1; k++) {
        body.append(stage(k, formulas));
      }
    }
    String kind = form == Form.GENERAL ? "a general functional" : "$Δu + f(u) = 0$";
    return notation.document(
        "Test equations of " + name(order, notation) + " for " + kind, body.toString());
  }

  /** Returns the test of r⁽ᵏ⁾, after the one new jet that it needs. */
  private String stage(int k, Formulas formulas) {
    Notation notation = formulas.notation();
    boolean last = k > order;
    String signature = order % 2 == 1 ? "; the sign is its signature" : "";
    String title =
        last ? "Exactly " + name(order, notation) + signature : "At least " + name(k, notation);
    StringBuilder stage = new StringBuilder(notation.heading(title));
    if (k > 3) {
      stage.append(notation.equation(formulas.jetEquation(k - 2)));
      stage.append(notation.equation("⟨" + formulas.jet(k - 2) + ", α⟩ = 0"));
    }
    String test = formulas.derivative(k) + " = " + formulas.test(k) + (last ? " ≠ 0" : " = 0");
    return stage.append(notation.equation(test)).toString();
  }

  private String introduction(Formulas formulas) {
    Notation notation = formulas.notation();
    String reduction =
        " The energy reduced to the kernel is $r(s) = E(u + s α + F(s))$. Its jets are $v = F''(0)$, $"
            + formulas.jet(3)
            + " = F'''(0)$ and so on, and $⟨a, b⟩$ is the $"
            + notation.raised("L", "2")
            + "$ inner product.";
    if (form == Form.GENERAL) {
      return "$"
          + notation.indexed("E", 3)
          + "["
          + notation.repeated("α", 2)
          + ", v]$ is the third derivative of the energy $E$ at $u$, applied to $α$, $α$ and $v$."
          + (order == 1 ? "" : reduction);
    }
    return "Primes on $f$ are derivatives in $u$, and $E' = -(Δu + f)$. On the boundary, $α$ and the"
        + " jets meet the homogeneous form of the conditions on $u$."
        + (order == 1 ? "" : reduction)
        + (order < 3 ? "" : " A Robin side with coefficient $A$ adds $∮ A a b$ to each $∫ ∇a·∇b$.");
  }

  private static String name(int order, Notation notation) {
    Singularity type = Singularity.cuspoid(order);
    String label = "$" + notation.indexed("A", order) + "$";
    return type.commonName().equals(type.label()) ? label : label + " (" + type.commonName() + ")";
  }
}
