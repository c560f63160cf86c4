package org.cuspoid.singularity.provisional.equations;

/** How formulas and pages are spelt. Formulas are built as text, whose symbols LaTeX replaces. */
enum Notation {
  TEXT {
    @Override
    String raised(String base, String exponent) {
      return base + "^" + exponent;
    }

    @Override
    String indexed(String base, int index) {
      return base + index;
    }

    @Override
    String repeated(String argument, int count) {
      return raised(argument, Integer.toString(count));
    }

    @Override
    String prose(String sentence) {
      return wrapped(sentence.replace("$", "").split(" "), "", "");
    }

    @Override
    String heading(String title) {
      return "\n" + title.replace("$", "") + "\n";
    }

    @Override
    String equation(String formula) {
      return wrapped(formula.split(" (?=\\+ )"), "  ", "      ");
    }

    @Override
    String document(String title, String body) {
      return title.replace("$", "") + "\n\n" + body;
    }
  },

  LATEX {
    @Override
    String raised(String base, String exponent) {
      return base + "^{" + exponent + "}";
    }

    @Override
    String indexed(String base, int index) {
      return base + "_{" + index + "}";
    }

    @Override
    String repeated(String argument, int count) {
      return raised(argument, "\\otimes " + count);
    }

    @Override
    String prose(String sentence) {
      return wrapped(symbols(sentence).split(" +"), "", "");
    }

    @Override
    String heading(String title) {
      return "\n\\subsection*{" + symbols(title) + "}\n";
    }

    @Override
    String equation(String formula) {
      return wrapped(("\\eq{" + symbols(formula) + "}").split(" (?=\\+ )"), "", "  ");
    }

    @Override
    String document(String title, String body) {
      return PREAMBLE + "\\section*{" + symbols(title) + "}\n" + body + "\\end{document}\n";
    }
  };

  private static final int WIDTH = 100;

  /**
   * Formulas are set as paragraphs, so that TeX breaks a sum of any length over lines and pages.
   */
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\newcommand{\\eq}[1]{\\par\\smallskip{\\raggedright\\leftskip=1em\\hangindent=3em
        \\binoppenalty=0\\lineskip=4pt\\lineskiplimit=4pt\\noindent$\\displaystyle #1$\\par}}
      \\begin{document}
      """;

  private static final String[][] SYMBOLS = {
    {"α", "\\alpha "},
    {"ξ", "\\xi "},
    {"Δ", "\\Delta "},
    {"∇", "\\nabla "},
    {"·", "\\cdot "},
    {"∫", "\\int_\\Omega "},
    {"∮", "\\oint "},
    {"≠", "\\neq "},
    {"⟨", "\\langle "},
    {"⟩", "\\rangle "},
    {" dx", "\\,\\mathrm{d}x"},
    {" for all ", "\\quad\\mbox{for all }"}
  };

  abstract String raised(String base, String exponent);

  abstract String indexed(String base, int index);

  /** Returns an argument that a multilinear form takes several times. */
  abstract String repeated(String argument, int count);

  /** Returns a paragraph, given with its formulas between dollar signs. */
  abstract String prose(String sentence);

  abstract String heading(String title);

  abstract String equation(String formula);

  abstract String document(String title, String body);

  private static String symbols(String text) {
    String replaced = text;
    for (String[] symbol : SYMBOLS) {
      replaced = replaced.replace(symbol[0], symbol[1]);
    }
    return replaced;
  }

  private static String wrapped(String[] pieces, String firstIndent, String indent) {
    StringBuilder lines = new StringBuilder(firstIndent).append(pieces[0]);
    int lineStart = 0;
    for (int i = 1; i < pieces.length; i++) {
      if (lines.length() - lineStart + pieces[i].length() >= WIDTH) {
        lineStart = lines.append('\n').length();
        lines.append(indent);
      } else {
        lines.append(' ');
      }
      lines.append(pieces[i]);
    }
    return lines.append('\n').toString();
  }
}
