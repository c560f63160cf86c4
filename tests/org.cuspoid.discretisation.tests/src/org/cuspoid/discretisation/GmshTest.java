package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.NONE;
import static org.cuspoid.discretisation.Solving.eigenvalues;
import static org.cuspoid.discretisation.Solving.neumann;
import static org.cuspoid.discretisation.Solving.state;
import static org.cuspoid.discretisation.Solving.testMesh;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GmshTest {
  private static final List<String> FORMATS =
      List.of(
          "41",
          "41-binary",
          "41-partitioned",
          "22",
          "22-binary",
          "22-parametric",
          "22-partitioned");

  /** A square of four triangles, with gaps in the numbers, a spare node and a data section. */
  private static final String SQUARE =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      6
      10 0 0 3
      7 1 0 3
      2000000000 1 1 3
      4 0 1 3
      99 9 9 9
      55 0.5 0.5 3
      $EndNodes
      $Elements
      4
      3 2 0 10 7 55
      9 2 0 7 55 2000000000
      1 2 0 2000000000 4 55
      5 2 0 4 10 55
      $EndElements
      $NodeData
      1
      "anything"
      $EndNodeData
      """;

  @TempDir Path folder;

  @Test
  void everyFormatGivesTheSameRectangle() {
    // Insulated at both ends and the top, the lowest mode is a quarter wave in y.
    for (String format : FORMATS) {
      Problem.Builder builder = on(testMesh("rectangle-" + format), 2);
      Problem problem = builder.boundary(neumann("ends", "0")).boundary(neumann("77", "0")).build();
      assertEquals(
          Set.of("all", "left side", "ends", "middle", "77", "xmin", "xmax", "ymin", "ymax"),
          Set.copyOf(problem.boundaryNames()),
          format);
      assertEquals(Math.PI * Math.PI / 4, eigenvalues(problem.level(1), 1)[0], 1e-4, format);
    }
  }

  @Test
  void aMeshWithoutGroupsHasTheSidesOfItsBox() {
    Problem problem = on(testMesh("rectangle-bare"), 2).boundary(neumann("xmax", "0")).build();
    assertEquals(Math.PI * Math.PI * 17 / 16, eigenvalues(problem.level(2), 1)[0], 1e-3);
  }

  @Test
  void gapsLineEndsAndAByteOrderMarkChangeNothing() throws IOException {
    for (String text : List.of(SQUARE, "\uFEFF" + SQUARE.replace("\n", "\r\n"))) {
      // The one hat function has the stiffness 4 and the mass 1/6.
      assertEquals(24, eigenvalues(on(write(text), 0).build().level(0), 1)[0], 1e-12);
    }
    Path named = write(Files.readString(testMesh("rectangle-41")).replace("\n", "\r\n"));
    assertTrue(on(named, 1).build().boundaryNames().contains("left side"));
  }

  @Test
  void whatCannotBeUsedIsNamed() throws IOException {
    refuses(on(testMesh("rectangle-quadrangles"), 1), "quadrangles of 4 nodes");
    refuses(on(testMesh("rectangle-41"), 1).boundary(neumann("rim", "0")), "left side");
    refuses(on(testMesh("rectangle-41"), 3), "1 or 2");
    refuses(on(folder, 1), "no such file");
    refuses(on(write("Point(1) = {0, 0, 0};"), 1), "$MeshFormat");
    refuses(on(write(SQUARE.replace("2.2", "4")), 1), "4.1");
    refuses(on(write(SQUARE.replace("0.5 0.5", "0,5 0.5")), 1), "line 11");
    refuses(on(write(SQUARE.replace("0.5 0.5", "0.5 0")), 1), "element 3 is flat");
    refuses(on(write(SQUARE.replace("0.5 0.5 3", "0.5 0.5 4")), 1), "plane");
    refuses(on(write(SQUARE.replace("4 10 55", "4 10 56")), 1), "node 56");
    refuses(on(write(SQUARE.replace("\n6\n", "\n6000000000\n")), 1), "limit");
    refuses(on(write(SQUARE.substring(0, SQUARE.indexOf("$Elements"))), 1), "no triangles");
    Problem problem = on(testMesh("cube"), 2).build();
    assertTrue(
        assertThrows(ProblemException.class, () -> problem.level(12))
            .getMessage()
            .contains("limit"));
  }

  @Test
  void aPartOfAModelIsNotTakenForTheDomain() {
    refuses(on(testMesh("rectangle-41-piece"), 1), "without -part_split");
    refuses(on(testMesh("rectangle-22-piece"), 1), "without -part_split");
    refuses(on(testMesh("cube-bottom"), 1), "add a physical volume");
  }

  @Test
  void aGroupNamedAllMustBeTheWholeBoundary() throws IOException {
    String named =
        SQUARE.replace("$Nodes", "$PhysicalNames\n1\n1 8 \"all\"\n$EndPhysicalNames\n$Nodes");
    String sides = "11 1 1 8 10 7\n12 1 1 8 7 2000000000\n13 1 1 8 2000000000 4\n";
    refuses(
        on(write(named.replace("$Elements\n4\n", "$Elements\n7\n" + sides)), 1),
        "rename the group");
    Path whole = write(named.replace("$Elements\n4\n", "$Elements\n8\n14 1 1 8 4 10\n" + sides));
    assertEquals(24, eigenvalues(on(whole, 1).build().level(0), 1)[0], 1e-12);
  }

  @Test
  void aGroupWithoutElementsIsNamedAndNotTakenForASideOfTheBox() throws IOException {
    Path mesh = testMesh("rectangle-22-save-all");
    refuses(on(mesh, 1).boundary(neumann("ends", "0")), "without -save_all");
    Path renamed = write(Files.readString(mesh).replace("ends", "xmin"));
    refuses(on(renamed, 1).boundary(neumann("xmin", "0")), "without -save_all");
  }

  @Test
  void otherEncodingsAreReadOrNamed() throws IOException {
    Path file = folder.resolve("encoded.msh");
    String text = Files.readString(testMesh("rectangle-41")).replace("left side", "côté");
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    assertTrue(on(file, 1).build().boundaryNames().contains("côté"));
    refuses(on(file, 1).boundary(neumann("край", "0")), "Windows-1252");
    for (Charset wide : List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      refuses(on(Files.writeString(file, text, wide), 1), "UTF-16");
    }
    refuses(on(write(text.replace('\n', '\r')), 1), "carriage return");
  }

  @Test
  void damagedFilesGiveAMeshOrAClearError() throws IOException {
    Random random = new Random(3);
    Path file = folder.resolve("damaged.msh");
    int trials = 1500;
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      String name = trial % 10 == 0 ? "cube" : "rectangle-" + FORMATS.get(trial % FORMATS.size());
      Files.write(file, damaged(Files.readAllBytes(testMesh(name)), random));
      try {
        Discretisation space = on(file, 2).build().level(0);
        double[] weights = space.energy().mass(state(space, "1"), NONE);
        assertTrue(Arrays.stream(weights).sum() > 0, "trial " + trial);
      } catch (ProblemException e) {
        refused++;
        assertTrue(e.getMessage().contains("; "), e.getMessage());
      }
    }
    assertTrue(refused > trials / 4 && refused < trials);
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    switch (random.nextInt(4)) {
      case 0 -> {
        return Arrays.copyOf(bytes, at);
      }
      case 1 -> bytes[at] = (byte) random.nextInt(256);
      case 2 -> bytes[at] = (byte) "0123456789- \n".charAt(random.nextInt(13));
      default -> {
        int length = Math.min(random.nextInt(20), bytes.length - at);
        System.arraycopy(bytes, at + length, bytes, at, bytes.length - at - length);
      }
    }
    return bytes;
  }

  private static Problem.Builder on(Path mesh, int degree) {
    return Problem.builder().source("0").mesh(mesh, degree);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("written.msh"), text);
  }

  private static void refuses(Problem.Builder builder, String words) {
    String message = assertThrows(ProblemException.class, builder::build).getMessage();
    assertTrue(message.contains(words), message);
  }
}
