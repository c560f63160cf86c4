package org.cuspoid.study.internal.store;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** A JSON writer that knows the kinds of value in results. */
final class JsonOut extends JsonWriter {
  private final List<String> parameters;

  JsonOut(Writer out, List<String> parameters) {
    super(out);
    this.parameters = parameters;
    setIndent("  ");
  }

  /** Returns the name of a constant in results, such as close-verdict. */
  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes a number; JSON has none for NaN and the infinities. */
  void number(String name, double value) throws IOException {
    name(name);
    if (Double.isFinite(value)) {
      value(value);
    } else {
      nullValue();
    }
  }

  void texts(String name, List<String> texts) throws IOException {
    name(name).beginArray();
    for (String text : texts) {
      value(text);
    }
    endArray();
  }

  /** Writes an object with a number for each parameter, or null for null. */
  void byParameter(String name, double[] values) throws IOException {
    if (values == null) {
      name(name).nullValue();
      return;
    }
    name(name).beginObject();
    for (int i = 0; i < values.length; i++) {
      number(parameters.get(i), values[i]);
    }
    endObject();
  }
}
