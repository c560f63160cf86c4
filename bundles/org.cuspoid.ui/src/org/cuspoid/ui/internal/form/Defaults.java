package org.cuspoid.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.Axis;
import org.cuspoid.model.study.Ball;
import org.cuspoid.model.study.Boundary;
import org.cuspoid.model.study.BoundaryKind;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.CurveStep;
import org.cuspoid.model.study.Equation;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Explore;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Guess;
import org.cuspoid.model.study.Locate;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Over;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Slice;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.model.study.Switch;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Makes new elements that fit the study, so that a change seldom begins with an error. */
public final class Defaults {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private Defaults() {}

  /** Returns a new element for a place under the owner. */
  public static EObject create(EClass kind, EObject owner) {
    Study study = (Study) EcoreUtil.getRootContainer(owner);
    List<String> parameters = Suggestions.parameters(study);
    EObject element = FACTORY.create(kind);
    switch (element) {
      case Parameter parameter -> {
        parameter.setName(unused("l", 1, parameters));
        parameter.setValue(0);
      }
      case Axis axis -> {
        axis.setFrom("0");
        axis.setTo("1");
      }
      case Box box -> box.getAxes().add((Axis) create(StudyPackage.Literals.AXIS, owner));
      case Ball ball -> ball.setDimension(2);
      case Boundary boundary -> {
        boundary.setWhere("all");
        boundary.setKind(BoundaryKind.DIRICHLET);
      }
      case Grid grid -> grid.setNodes("15");
      case Guess guess -> guess.setFormula("0");
      case Potential potential -> potential.getUnknowns().add("u");
      case Step step -> initialise(step, study, owner);
      default -> {
        if (kind.getEStructuralFeature("parameter") instanceof EAttribute name
            && !parameters.isEmpty()) {
          element.eSet(name, parameters.getLast());
        }
      }
    }
    return element;
  }

  /** Returns a name for a new step that no step has yet. */
  public static String stepId(Study study, String stem) {
    List<String> taken = References.steps(study).map(Step::getId).filter(Objects::nonNull).toList();
    return taken.contains(stem) ? unused(stem, 2, taken) : stem;
  }

  /** Returns the command that changes the kind of an element, and what depends on the kind. */
  static Command replace(
      EditingDomain domain, EObject owner, EReference reference, Optional<EClass> kind) {
    Optional<EObject> next = kind.map(chosen -> create(chosen, owner));
    next.ifPresent(
        element -> Metamodel.children(owner, reference).forEach(old -> carryOver(old, element)));
    Map<EReference, Object> changes = new LinkedHashMap<>();
    changes.put(reference, next.isPresent() ? next.get() : SetCommand.UNSET_VALUE);
    switch (next.orElse(owner)) {
      case Potential potential -> {
        changes.put(StudyPackage.Literals.PROBLEM__DOMAIN, SetCommand.UNSET_VALUE);
        changes.put(StudyPackage.Literals.PROBLEM__BOUNDARIES, SetCommand.UNSET_VALUE);
        changes.put(StudyPackage.Literals.PROBLEM__RESOLUTION, SetCommand.UNSET_VALUE);
      }
      case Equation equation when !owner.eIsSet(StudyPackage.Literals.PROBLEM__DOMAIN) ->
          changes.put(
              StudyPackage.Literals.PROBLEM__DOMAIN, create(StudyPackage.Literals.BOX, owner));
      case Mesh mesh ->
          changes.put(StudyPackage.Literals.PROBLEM__RESOLUTION, SetCommand.UNSET_VALUE);
      default -> {}
    }
    CompoundCommand command = new CompoundCommand();
    changes.forEach(
        (feature, value) -> command.append(new SetCommand(domain, owner, feature, value)));
    return command;
  }

  /** Keeps what both kinds have: the formula, and the comments. */
  private static void carryOver(EObject old, EObject next) {
    for (EAttribute attribute : old.eClass().getEAllAttributes()) {
      if (old.eIsSet(attribute) && next.eClass().getEAllAttributes().contains(attribute)) {
        next.eSet(attribute, old.eGet(attribute));
      }
    }
  }

  private static void initialise(Step step, Study study, EObject owner) {
    step.setId(stepId(study, step.eClass().getName().toLowerCase(Locale.ROOT)));
    List<String> parameters = Suggestions.parameters(study);
    List<String> first = parameters.stream().limit(1).toList();
    switch (step) {
      case Explore explore -> explore.getVary().addAll(parameters);
      case CurveStep curve -> curve.getVary().addAll(first);
      case Locate locate -> {
        locate.setType("A2");
        locate.getVary().addAll(first);
      }
      case Sweep sweep -> sweep.getRanges().add((Over) create(StudyPackage.Literals.OVER, owner));
      default -> {}
    }
    if (step instanceof Switch
        || step instanceof Refine
        || step instanceof Slice
        || step instanceof Expect) {
      owner.eContents().reversed().stream()
          .filter(earlier -> earlier instanceof CurveStep || earlier instanceof Locate)
          .findFirst()
          .ifPresent(earlier -> step.setFrom(((Step) earlier).getId()));
    }
  }

  private static String unused(String stem, int first, List<String> taken) {
    return IntStream.iterate(first, number -> number + 1)
        .mapToObj(number -> stem + number)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
