package org.cuspoid.cli.internal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.figure.Report;
import org.cuspoid.figure.internal.render.FigureFormat;
import org.cuspoid.model.internal.Wording;
import org.cuspoid.study.internal.export.ExportFormat;
import org.cuspoid.study.internal.run.Finisher;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.ResultJson;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.StudyResult;

/** Prints results, and adds the report and the exports to their folder. */
final class Output implements Finisher {
  private static final String MERGED_FORMAT = "cuspoid-studies";
  private static final int MERGED_VERSION = 1;

  private final Arguments arguments;
  private final Console console;
  private final List<String> documents = new ArrayList<>();
  private final List<Function<StudyResult, Map<String, Content>>> exports;
  private boolean first = true;

  Output(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    Option option = arguments.command() == Command.EXPORT ? Option.FORMAT : Option.EXPORT;
    exports = arguments.items(option).stream().map(name -> exporter(option, name)).toList();
  }

  @Override
  public void finish(StudyResult result, Optional<ResultsFolder> results) throws IOException {
    if (arguments.has(Option.JSON)) {
      documents.add(ResultJson.printed(result));
    } else {
      console.print((first ? "" : "\n") + new ResultTables(result).text());
    }
    first = false;
    if (results.isPresent()) {
      console.note("Report: " + attach(result, results.get()).getFirst());
    }
  }

  /**
   * Writes the report, the JUnit file and the exports, and returns where they are, in that order.
   */
  List<Path> attach(StudyResult result, ResultsFolder folder) throws IOException {
    List<Path> files = new ArrayList<>();
    files.add(folder.attach("report.html", Content.of(Report.html(result))));
    files.add(folder.attach("junit.xml", Content.of(JunitReport.text(result))));
    for (Function<StudyResult, Map<String, Content>> export : exports) {
      for (Map.Entry<String, Content> file : export.apply(result).entrySet()) {
        files.add(folder.attach(ResultsFolder.EXPORTS + file.getKey(), file.getValue()));
      }
    }
    return files;
  }

  private static Function<StudyResult, Map<String, Content>> exporter(Option option, String name) {
    Map<String, Function<StudyResult, Map<String, Content>>> known = new LinkedHashMap<>();
    for (ExportFormat format : ExportFormat.values()) {
      known.put(format.name().toLowerCase(Locale.ROOT), format::files);
    }
    for (FigureFormat format : FigureFormat.values()) {
      known.put(format.name().toLowerCase(Locale.ROOT), format::files);
    }
    if (!known.containsKey(name)) {
      throw new BadInput(option, Wording.unknown("format", name, known.keySet()));
    }
    return known.get(name);
  }

  /** Prints the JSON of a single study. */
  void printJson() {
    documents.forEach(console::print);
  }

  /** Prints one document for several studies, whose form does not depend on how many ran. */
  void printMergedJson() {
    if (!documents.isEmpty()) {
      console.print(
          new GsonBuilder()
                  .setPrettyPrinting()
                  .serializeNulls()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(merged())
              + "\n");
    }
  }

  private JsonObject merged() {
    JsonObject merged = new JsonObject();
    merged.addProperty("format", MERGED_FORMAT);
    merged.addProperty("version", MERGED_VERSION);
    List.of("points", "curves", "studies").forEach(list -> merged.add(list, new JsonArray()));
    for (String document : documents) {
      JsonObject study = JsonParser.parseString(document).getAsJsonObject();
      for (String list : List.of("points", "curves")) {
        for (JsonElement item : study.remove(list).getAsJsonArray()) {
          item.getAsJsonObject().add("study", study.get("name"));
          merged.getAsJsonArray(list).add(item);
        }
      }
      merged.getAsJsonArray("studies").add(study);
    }
    return merged;
  }
}
