package org.cuspoid.cli.internal;

import java.util.Locale;

/** The options of all commands, in the order of the help. */
enum Option {
  SOURCE("F", "The equation Δu + F(u, x, y, z, parameters) = 0."),
  LAGRANGIAN("L", "The energy ∫ L, in the fields and u_x, u_y, u_z."),
  FIELDS("u,v", "The fields of the Lagrangian (default u)."),
  POTENTIAL("E", "A function of finitely many unknowns."),
  UNKNOWNS("a,b", "The unknowns of the potential."),
  DEFINE("NAME=F", "Names a sub-expression for other formulas.", true),
  DOMAIN(
      "DOMAIN",
      "box:0..1,0..2*pi with one to three axes; ball:D for radial solutions in D dimensions; or"
          + " mesh:FILE for a Gmsh mesh."),
  DEGREE("1|2", "The degree of the finite elements (default: the mesh's own)."),
  GRID("15x15", "Central differences, with that many interior nodes per axis."),
  TOLERANCE(
      "1e-8",
      "With no --grid, the continuous problem is solved to this relative error in the parameters"
          + " (default 1e-8)."),
  BOUNDARY(
      "WHERE=KIND",
      "WHERE: all, xmin … zmax, or a mesh's physical name. KIND: dirichlet:G, neumann[:G],"
          + " robin:A,G or periodic. The later wins (default all=dirichlet:0).",
      true),
  PARAM("l1=0,l2=0.1", "The parameters and their starting values.", true),
  VARY("l1=0..12,l2", "The parameters that may vary, in the order of release.", true),
  GUESS("F|a=F,b=F", "The starting state (default 0).", true),
  MAX_U("5", "A curve ends, and a solution is left out, where max |u| passes this."),
  UP_TO("A3", "The highest type sought (default A(k+1) for k varied parameters)."),
  DISCONNECTED("Also seeks disconnected solutions, by deflation."),
  AT("l1=1,2.5", "Also lists the points where curves pass these exact values.", true),
  MAX_STEPS("N", "The most steps along one curve (default 2000)."),
  MAX_CURVES("N", "The most curves to follow (default 400)."),
  REFINE(
      "15,20,25",
      "Locates the point again on these grids, and extrapolates. On a mesh: numbers of"
          + " subdivisions. The word continuous refines to --tolerance."),
  MAX_ORDER("N", "The highest n for which An is tried (default 12)."),
  MAX_COUNT("N", "The search ends at this many solutions (default 50)."),
  SWEEP(
      "l2=0..1:11", "Repeats the command for 11 values from 0 to 1, or a list as l2=1,2,5.", true),
  SEMILINEAR("Writes them for Δu + f(u) = 0, not for a general functional."),
  FORMAT(
      "FORMAT",
      "For equations: text (the default) or latex. For export: any of vtu,npy,auto,svg,png,csv."),
  SLURM("Submits the missing cases of sweeps to Slurm as a job array, and waits for them."),
  SBATCH("OPTION", "Passes one option to sbatch, as in --sbatch=--time=30.", true),
  BASE("DIR", "The folder that the study's mesh path is relative to."),
  STEP("ID", "The sweep."),
  CASES("1,2", "The numbers of its cases."),
  SAVE("FILE.study", "Writes the study, for the workbench or for run."),
  OUT("DIR", "The results folder, with report.html; a run resumes from what is there."),
  EXPORT("vtu,auto", "Also exports to the results folder: vtu, npy, auto, svg, png or csv.", true),
  JSON("Prints JSON in place of the tables."),
  QUIET("Prints no progress."),
  DEBUG("Prints the stack trace of an error."),
  HELP("Prints this help.");

  private final String label;
  private final String help;
  private final boolean repeatable;

  Option(String help) {
    this("", help, false);
  }

  Option(String label, String help) {
    this(label, help, false);
  }

  Option(String label, String help, boolean repeatable) {
    this.label = label;
    this.help = help;
    this.repeatable = repeatable;
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a sample of the value; empty for a switch. */
  String label() {
    return label;
  }

  String help() {
    return repeatable ? help + " Repeatable." : help;
  }

  boolean isSwitch() {
    return label.isEmpty();
  }

  boolean isRepeatable() {
    return repeatable;
  }
}
