package org.cuspoid.ui.internal.form;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.formula.Scope;
import org.cuspoid.model.FormulaNames;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.Continue;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Locate;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.StudyFiles;
import org.cuspoid.ui.internal.run.Results;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a field can offer in place of typing. */
public final class Suggestions {
  private static final int HIGHEST_OFFERED_ORDER = 6;

  private static final int QUICK_MESH_BYTES = 5 << 20;

  private Suggestions() {}

  /** Returns the names of the parameters. */
  public static List<String> parameters(Study study) {
    return study.getProblem().getParameters().stream()
        .map(Parameter::getName)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the names that a formula of an element may use. */
  static List<String> names(EObject element) {
    List<String> names = new ArrayList<>();
    if (EcoreUtil.getRootContainer(element) instanceof Study study) {
      names.addAll(FormulaNames.all(study.getProblem(), (Element) element));
    }
    names.addAll(Scope.constants());
    names.addAll(Scope.functions());
    return names;
  }

  /** Returns the source of choices for an attribute, if it has the kind of value that has some. */
  static Optional<Supplier<List<String>>> source(
      WorkingCopy workingCopy, EObject element, EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    if (type == StudyPackage.Literals.PARAMETER_NAME) {
      return Optional.of(() -> parameters(workingCopy.study()));
    }
    if (type == StudyPackage.Literals.STEP_REFERENCE) {
      return Optional.of(() -> starts(workingCopy, element));
    }
    if (type == StudyPackage.Literals.POINT_TYPE) {
      return Optional.of(() -> types(element));
    }
    if (attribute == StudyPackage.Literals.BOUNDARY__WHERE) {
      return Optional.of(() -> sides(workingCopy));
    }
    if (attribute == StudyPackage.Literals.MESH__FILE) {
      return Optional.of(() -> meshes(workingCopy.file()));
    }
    if (attribute == StudyPackage.Literals.GUESS__FIELD) {
      return Optional.of(() -> FormulaNames.fields(workingCopy.study().getProblem()));
    }
    return Optional.empty();
  }

  private static List<String> types(EObject step) {
    List<String> types = new ArrayList<>();
    for (int order = step instanceof Continue || step instanceof Expect ? 1 : 2;
        order <= HIGHEST_OFFERED_ORDER;
        order++) {
      types.add(Singularity.cuspoid(order).label());
    }
    if (step instanceof Locate || step instanceof Expect) {
      types.add("D4");
    }
    return types;
  }

  /** Returns the earlier steps, each with the types of point that it found when it last ran. */
  private static List<String> starts(WorkingCopy workingCopy, EObject step) {
    Optional<Results> results =
        CuspoidPlugin.get().inspector().session(workingCopy.file()).results();
    List<String> starts = new ArrayList<>();
    for (EObject earlier : step.eContainer().eContents()) {
      if (earlier == step) {
        break;
      }
      if (earlier instanceof Step source && source.getId() != null && !(source instanceof Expect)) {
        starts.add(source.getId());
        results.flatMap(found -> found.step(source.getId())).stream()
            .flatMap(found -> found.points().stream())
            .filter(point -> point.type().family() != Singularity.Family.NOT_CRITICAL)
            .map(point -> source.getId() + "/" + point.type().label())
            .distinct()
            .forEach(starts::add);
      }
    }
    return starts;
  }

  private static List<String> sides(WorkingCopy workingCopy) {
    Problem problem = workingCopy.study().getProblem();
    List<String> sides = new ArrayList<>(List.of("all"));
    if (problem.getDomain() instanceof Box) {
      FormulaNames.coordinates(problem)
          .forEach(axis -> sides.addAll(List.of(axis + "min", axis + "max")));
    } else if (problem.getDomain() instanceof Mesh mesh && mesh.getFile() != null) {
      physicalNames(workingCopy.file(), mesh.getFile()).stream()
          .filter(name -> !sides.contains(name))
          .forEach(sides::add);
    }
    return sides;
  }

  private static List<String> physicalNames(Path study, String mesh) {
    try {
      Path file = study.resolveSibling(mesh);
      // Reading a larger one would hold up the menu; a wrong name's error lists the right ones.
      return Files.size(file) > QUICK_MESH_BYTES
          ? List.of()
          : org.cuspoid.discretisation.Problem.builder()
              .source("0")
              .mesh(file, 0)
              .build()
              .boundaryNames();
    } catch (IOException | InvalidPathException | ProblemException shownAtTheMesh) {
      return List.of();
    }
  }

  private static List<String> meshes(Path study) {
    return StudyFiles.resource(study).stream()
        .flatMap(
            file ->
                StudyFiles.find(file.getProject(), StudyFiles.MESH).stream()
                    .map(
                        mesh ->
                            mesh.getFullPath()
                                .makeRelativeTo(file.getParent().getFullPath())
                                .toPortableString()))
        .toList();
  }
}
