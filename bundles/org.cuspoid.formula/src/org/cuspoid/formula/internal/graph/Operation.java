package org.cuspoid.formula.internal.graph;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** What a node computes from its one or two arguments. */
public enum Operation {
  CONSTANT,
  VARIABLE,
  ADD,
  SUBTRACT,
  NEGATE,
  MULTIPLY,
  /** A product that is zero where its first factor is, even if the second is infinite. */
  SCALE,
  DIVIDE,
  /** aᵇ logⁿ a, a family closed under differentiation; n is the node's number. */
  POWER,
  ATAN2,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  SQRT,
  CBRT,
  SIN,
  COS,
  TAN,
  SINH,
  COSH,
  TANH,
  ASIN,
  ACOS,
  ATAN,
  ASINH,
  ACOSH,
  ATANH,
  ERF,
  ERFC,
  ABS,
  /** The sign as typed, 0 at 0. */
  SIGN,
  /** The derivative of abs, which has no value at 0. */
  SLOPE,
  /** 0 below zero and 1 above: the choice that min and max make. */
  STEP,
  /** The derivative of a jump: 0 wherever it exists. */
  JUMP;

  /** Tells whether the series follows from the chain rule rather than from a rule of its own. */
  public boolean isFunction() {
    return compareTo(POWER) >= 0;
  }

  /** Tells whether the value jumps where the argument is zero. */
  public boolean jumps() {
    return compareTo(SIGN) >= 0;
  }

  /** Returns the value; at a jump that has none, the limit from below. */
  public double apply(double a, double b, double number) {
    return switch (this) {
      case CONSTANT, VARIABLE -> number;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case NEGATE -> -a;
      case MULTIPLY -> a * b;
      case SCALE -> a == 0 ? 0 : a * b;
      case DIVIDE -> a / b;
      case POWER -> power(a, b, number);
      case ATAN2 -> Math.atan2(a, b);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG1P -> Math.log1p(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ASINH -> FastMath.asinh(a);
      case ACOSH -> a < 1 ? Double.NaN : FastMath.acosh(a);
      case ATANH -> FastMath.atanh(a);
      case ERF -> Erf.erf(a);
      case ERFC -> Erf.erfc(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case SLOPE -> a == 0 ? -1 : Math.signum(a);
      case STEP -> Math.max(0, Math.signum(a));
      case JUMP -> 0;
    };
  }

  private static double power(double base, double exponent, double logarithms) {
    double power = Math.pow(base, exponent);
    return logarithms == 0 || power == 0 ? power : power * Math.pow(Math.log(base), logarithms);
  }
}
