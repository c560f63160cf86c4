package org.cuspoid.model.internal;

import static org.cuspoid.model.study.StudyPackage.Literals.BOUNDARY__VALUE;
import static org.cuspoid.model.study.StudyPackage.Literals.DEFINITION__FORMULA;
import static org.cuspoid.model.study.StudyPackage.Literals.FORMULA;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.Scope;
import org.cuspoid.model.FormulaNames;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Definition;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Source;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * Parses every formula of a problem with the names that it may use. Boundary values that are given
 * field by field are left to the discretisation.
 */
final class FormulaRules {
  private final Problem problem;
  private final Findings findings;
  private final Scope scope;

  FormulaRules(Problem problem, Findings findings) {
    this.problem = problem;
    this.findings = findings;
    Map<String, String> definitions = new LinkedHashMap<>();
    for (Definition definition : problem.getDefinitions()) {
      if (definition.getName() != null && definition.getFormula() != null) {
        definitions.putIfAbsent(definition.getName(), definition.getFormula());
      }
    }
    scope = new Scope(FormulaNames.variables(problem, problem.getEquation()), definitions);
  }

  void check(Element element) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (attribute.getEType() == FORMULA
          && element.eGet(attribute) instanceof String formula
          && !formula.isBlank()
          && !(attribute == BOUNDARY__VALUE && formula.contains("="))) {
        parse(element, attribute, formula);
      }
    }
    for (EObject child : element.eContents()) {
      check((Element) child);
    }
  }

  private void parse(Element element, EAttribute attribute, String formula) {
    try {
      scope.parse(formula, FormulaNames.variables(problem, element));
    } catch (FormulaException e) {
      findings.add(
          e.definition().isPresent()
              ? Issue.inFormula(
                  definition(e.definition().get()), DEFINITION__FORMULA, reason(e), e.column())
              : Issue.inFormula(element, attribute, reason(e), e.column()));
    }
  }

  private String reason(FormulaException fault) {
    boolean derivative = fault.formula().substring(fault.offset()).matches("(?s)u_[xyzr]+\\b.*");
    return derivative && problem.getEquation() instanceof Source
        ? "a source cannot depend on derivatives of u; give the problem as a Lagrangian"
        : fault.reason();
  }

  private Definition definition(String name) {
    return problem.getDefinitions().stream()
        .filter(definition -> name.equals(definition.getName()))
        .findFirst()
        .orElseThrow();
  }
}
