package org.cuspoid.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;

/** What a command did, run in this process. */
record Outcome(Exit exit, String out, String err) {
  /** Runs the words of a line, followed by further words that may hold spaces. */
  static Outcome of(String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Stream.concat(Arrays.stream(line.split(" +")), Arrays.stream(more).map(String::valueOf))
            .toArray(String[]::new);
    Exit exit =
        Cli.run(
            words,
            new Console(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8)));
    return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  Outcome done() {
    assertEquals(Exit.DONE, exit, err);
    return this;
  }

  Outcome prints(String pattern) {
    assertTrue(out.matches("(?s).*" + pattern + ".*"), out);
    return this;
  }

  void ends(Exit expected, String message) {
    assertEquals(expected, exit, err);
    assertTrue(err.contains(message) && !err.contains("\tat "), err);
  }

  /** Requires that the last step of a run with --json failed, and that the error says why. */
  JsonObject failedStep() {
    JsonObject step =
        JsonParser.parseString(out)
            .getAsJsonObject()
            .getAsJsonArray("steps")
            .asList()
            .getLast()
            .getAsJsonObject();
    assertEquals("failed", step.get("status").getAsString());
    ends(Exit.FAILED, step.getAsJsonArray("notes").asList().getLast().getAsString());
    return step;
  }

  /** Also requires the kind of the failure, and returns its diagnostic. */
  JsonObject failsWith(Diagnostic.Kind kind) {
    JsonObject last =
        failedStep().getAsJsonArray("diagnostics").asList().getLast().getAsJsonObject();
    assertEquals(kind.label(), last.get("kind").getAsString());
    return last;
  }

  List<JsonObject> points() {
    return JsonParser.parseString(done().out)
        .getAsJsonObject()
        .getAsJsonArray("points")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  double[] values(String parameter) {
    return points().stream()
        .mapToDouble(point -> point.getAsJsonObject("parameters").get(parameter).getAsDouble())
        .toArray();
  }
}
