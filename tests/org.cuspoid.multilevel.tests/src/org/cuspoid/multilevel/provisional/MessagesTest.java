package org.cuspoid.multilevel.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.continuation.provisional.Messages.Setting;
import org.cuspoid.singularity.Singularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every kind makes a whole sentence. It is tested here, where the kinds of all bundles are seen.
 */
class MessagesTest {
  private static final List<String> NAMES = List.of("load", "width");
  private static final Messages MESSAGES = new Messages(NAMES, setting -> "<" + setting + ">");
  private static final Pattern VALUE = Pattern.compile("\\{(\\d)(?::(\\w+))?}");

  /** A kind with a pattern of the test's own. */
  private record Made(String name, Diagnostic.Severity severity, String pattern)
      implements Diagnostic.Kind {}

  static Stream<Diagnostic.Kind> kinds() {
    return Stream.<Diagnostic.Kind[]>of(
            Cause.values(), ContinuationKind.values(), AnalysisKind.values())
        .flatMap(Arrays::stream);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void fillsEveryPlaceholderAndSpellsEverySetting(Diagnostic.Kind kind) {
    Object[] values = IntStream.range(0, 10).mapToObj(i -> "value" + i).toArray();
    List<String> expected = new ArrayList<>();
    for (MatchResult match : VALUE.matcher(kind.pattern()).results().toList()) {
      int i = Integer.parseInt(match.group(1));
      if ("name".equals(match.group(2))) {
        values[i] = 1;
        expected.add("width");
      } else if (match.group(2) != null) {
        values[i] = 7000.0;
        expected.add("7000");
      } else {
        expected.add("value" + i);
      }
    }
    if (kind.pattern().contains("{place}")) {
      expected.add("load = 1.5, width = -2");
    }
    String text = MESSAGES.of(kind.at(new double[] {1.5, -2}, values));
    assertFalse(text.contains("{") || text.contains("}"), text);
    expected.forEach(part -> assertTrue(text.contains(part), part + " in " + text));
    for (Setting setting : Setting.values()) {
      assertEquals(
          kind.pattern().contains("{" + setting + "}"), text.contains("<" + setting + ">"), text);
      assertFalse(setting.name().contains("_") && text.contains(setting.attribute()), text);
    }
  }

  @Test
  void writesNumbersTypesListsAndCauses() {
    Diagnostic inner = new Made("INNER", Diagnostic.Severity.NOTE, "{0} {MAX_U}").with("$1{0}");
    Diagnostic outer =
        new Made("OUTER", Diagnostic.Severity.NOTE, "{0}|{0:2}|{1}|{2}|{3}")
            .with(Math.PI, 1.25e-9, List.of(Singularity.cuspoid(3), Singularity.cuspoid(9)), inner);
    assertEquals("3.14159|3.1|1.25e-9|cusp, A9|$1{0} maxU", new Messages(NAMES).of(outer));
  }
}
