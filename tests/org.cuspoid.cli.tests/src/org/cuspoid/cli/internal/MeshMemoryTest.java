package org.cuspoid.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs a real process in a heap that is too small for its mesh. */
@Timeout(120)
class MeshMemoryTest {
  private static final int SIDE = 86;

  @TempDir Path folder;

  @Test
  void aMeshThatDoesNotFitIsRefusedBeforeTheMemoryRunsOut() throws Exception {
    Path mesh = Files.writeString(folder.resolve("square.msh"), square());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx64m", "-cp", KilledRunTest.classPath(), Main.class.getName()));
    String explore = "explore --source l*exp(u) --param l=0 --vary l=0..8 --max-u 2 --degree 2";
    command.addAll(List.of(explore.split(" ")));
    command.add("--domain=mesh:" + mesh);
    Process process = new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).start();
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, process.waitFor(), errors);
    assertTrue(
        errors.contains("the mesh needs about") && errors.contains("CUSPOID_JAVA_OPTS"), errors);
  }

  private static String square() {
    int row = SIDE + 1;
    List<String> lines = new ArrayList<>(List.of("$MeshFormat", "2.2 0 8", "$EndMeshFormat"));
    lines.add("$Nodes\n" + row * row);
    for (int node = 0; node < row * row; node++) {
      lines.add(
          node
              + 1
              + " "
              + (double) (node % row) / SIDE
              + " "
              + (double) (node / row) / SIDE
              + " 0");
    }
    lines.add("$EndNodes\n$Elements\n" + 2 * SIDE * SIDE);
    for (int cell = 0; cell < 2 * SIDE * SIDE; cell++) {
      int corner = cell / 2 + cell / 2 / SIDE + 1;
      int offDiagonal = corner + (cell % 2 == 0 ? 1 : row);
      lines.add(cell + 1 + " 2 0 " + corner + " " + offDiagonal + " " + (corner + row + 1));
    }
    lines.add("$EndElements\n");
    return String.join("\n", lines);
  }
}
