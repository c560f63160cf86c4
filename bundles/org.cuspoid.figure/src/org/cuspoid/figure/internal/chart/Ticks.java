package org.cuspoid.figure.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Round values along an axis.
 *
 * @param title the axis's label, with the offset or factor that the ticks' labels leave out, such
 *     as (l1 − 7.931) / 10⁻⁷
 */
public record Ticks(String title, List<Tick> ticks) {
  private static final int[] STEPS = {1, 2, 5, 10};
  private static final int MAX_DIGITS = 6;

  /** One mark. Minor marks on a logarithmic axis have an empty label. */
  public record Tick(double value, String label) {}

  /** Returns ticks with at most about this many labels. */
  public static Ticks of(Axis axis, int count) {
    Range range = axis.range();
    boolean log = axis.scale() == Axis.Scale.LOG && range.high() > 5 * range.low();
    return log ? logarithmic(axis, Math.max(3, count)) : linear(axis, Math.max(3, count));
  }

  private static Ticks linear(Axis axis, int count) {
    BigDecimal step = step(axis.range().span() / count);
    // A mesh of the unit disc may end just short of 1.
    Range range = axis.range().padded(1e-3);
    BigDecimal first =
        BigDecimal.valueOf(range.low()).divide(step, 0, RoundingMode.CEILING).multiply(step);
    BigDecimal last =
        BigDecimal.valueOf(range.high()).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    int unit = Numbers.exponent(step);
    int size = Numbers.exponent(first.abs().max(last.abs()));
    boolean shifted = size - unit >= MAX_DIGITS;
    BigDecimal offset =
        shifted ? first.setScale(-unit - 2, RoundingMode.HALF_EVEN) : BigDecimal.ZERO;
    int power = shifted ? unit : size;
    power = power < -3 || power > 4 ? power : 0;
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal at = first; at.compareTo(last) <= 0; at = at.add(step)) {
      BigDecimal shown = at.subtract(offset).movePointLeft(power);
      String label = Numbers.plain(shown.setScale(Math.max(0, power - unit), RoundingMode.HALF_UP));
      ticks.add(new Tick(at.doubleValue(), shown.signum() == 0 ? "0" : label));
    }
    return new Ticks(title(axis.label(), offset, power), ticks);
  }

  private static BigDecimal step(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    int choice = 0;
    while (choice < STEPS.length - 1 && STEPS[choice] * Math.pow(10, exponent) < least * 0.999) {
      choice++;
    }
    return BigDecimal.valueOf(STEPS[choice], -exponent).stripTrailingZeros();
  }

  private static String title(String label, BigDecimal offset, int power) {
    String title = label;
    if (offset.signum() != 0) {
      BigDecimal size = offset.abs().stripTrailingZeros();
      boolean plain = Math.abs(Numbers.exponent(size)) < 7;
      title += offset.signum() > 0 ? " − " : " + ";
      title += plain ? Numbers.plain(size) : Numbers.scientific(size);
      title = power == 0 ? title : "(" + title + ")";
    }
    return power == 0 ? title : title + " / 10" + Numbers.superscript(power);
  }

  private static Ticks logarithmic(Axis axis, int count) {
    Range range = axis.range();
    double decades = Math.log10(range.high()) - Math.log10(range.low());
    int stride = (int) Math.ceil(decades / count);
    boolean plain = range.low() > 1e-3 && range.high() < 1e4;
    List<Tick> ticks = new ArrayList<>();
    for (int e = (int) Math.floor(Math.log10(range.low())); e <= Math.log10(range.high()); e++) {
      for (int m = 1; m <= (decades < 7 ? 9 : 1); m++) {
        BigDecimal at = BigDecimal.valueOf(m, -e);
        boolean labelled =
            m == 1
                ? e % stride == 0
                : decades < 1 ? m <= 4 || m == 6 : decades < 2 && (m == 2 || m == 5);
        if (at.doubleValue() >= range.low() && at.doubleValue() <= range.high()) {
          String label = plain ? Numbers.plain(at) : Numbers.scientific(at);
          ticks.add(new Tick(at.doubleValue(), labelled ? label : ""));
        }
      }
    }
    return new Ticks(axis.label(), ticks);
  }
}
