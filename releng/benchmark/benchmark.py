"""Measures whole processes, checks their answers, and prints each figure beside its target."""
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
CUSPOID = ROOT / "cuspoid"
JAVA = Path(os.environ["JAVA_HOME"]) / "bin"
LINALG = ROOT / "bundles" / "org.cuspoid.linalg" / "src"
LIBRARIES = (
    "org.ejml:ejml-core:0.46.1", "org.ejml:ejml-ddense:0.46.1", "org.ejml:ejml-dsparse:0.46.1",
    "com.github.wendykierp:JTransforms:3.1", "pl.edu.icm:JLargeArrays:1.5", "org.apache.commons:commons-math3:3.6.1")
REPEATS = 3
ONE_THREAD = os.environ | {"OMP_NUM_THREADS": "1"}


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


class Row(NamedTuple):
    work: str
    ours: str
    beside: str
    figure: float
    target: float
    unit: str = ""


class Problem(NamedTuple):
    """The reference point is from an independent computation, and within O(h²) of every grid's."""
    kind: str
    axes: int
    options: str
    reference: dict


SQUARE = Problem(
    "A4", 2,
    "--source l1*exp(u/(1+l2*u))+l3*sin(l1*u) --domain box:0..1,0..1 --param l1=7.93,l2=0.123,l3=0.64"
    " --vary l1,l2,l3 --guess 1.94*sin(pi*x)*sin(pi*y)",
    {"l1": 7.93218061, "l2": 0.12241947, "l3": 0.63989100})
CUBE = Problem(
    "A3", 3,
    "--source l1*(1+u+u^2-l2*u^3) --domain box:0..1,0..1,0..1 --param l1=10.1,l2=0.154"
    " --vary l1,l2 --guess 3.1*sin(pi*x)*sin(pi*y)*sin(pi*z)",
    {"l1": 10.0899929, "l2": 0.15376658})


def run(*command, **options):
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True, **options)
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        log.seek(0)
        require(status == 0, f"{command[0]} failed:\n{output}{log.read()}")
    return Run(seconds, usage.ru_maxrss * 1024 / 1e6, output)


def require(condition, message):
    if not condition:
        sys.exit(message)


def median_of(*command, repeats=REPEATS, **options):
    runs = [run(*command, **options) for _ in range(repeats)]
    return Run(statistics.median(r.seconds for r in runs), max(r.megabytes for r in runs), runs[-1].output)


def locate(problem, nodes, **options):
    grid = "x".join([str(nodes)] * problem.axes)
    result = median_of(CUSPOID, "locate", problem.kind, *problem.options.split(), "--grid", grid, "--json", **options)
    point = json.loads(result.output)["points"][-1]
    near = all(abs(point["parameters"][name] / value - 1) < 10 / nodes**2 for name, value in problem.reference.items())
    # Rounding alone leaves a residual that grows as the square of the nodes on an axis.
    solved = point["residual"] < 1e-13 * nodes**2
    require(near and solved and (point["type"], point["grid"]) == (problem.kind, grid), f"wrong point: {point}")
    return result


def cholmod(work, nodes, axes):
    peer = work / "cholmod_laplacian"
    if not peer.exists():
        run("gcc", "-O2", HERE / "cholmod_laplacian.c", "-o", peer, "-lcholmod")
    return statistics.median(
        float(run(peer, str(nodes), str(axes), env=ONE_THREAD).output) for _ in range(REPEATS))


def brief(result):
    return f"{result.seconds:.2f} s, {result.megabytes:.0f} MB"


def scaling(work, problem, nodes, tenfold, share):
    power = "²³"[problem.axes - 2]
    name = f"{nodes}{power}"
    base, peer, large = locate(problem, nodes), cholmod(work, nodes, problem.axes), locate(problem, tenfold)
    for cores in (1, 5):
        environment = os.environ | {"CUSPOID_JAVA_OPTS": f"-XX:ActiveProcessorCount={cores}"}
        other = locate(problem, nodes, repeats=1, env=environment)
        require(other.output == base.output, f"the result on {name} changes with {cores} threads")
    return base, [
        Row(f"`locate {problem.kind}`, {name}", brief(base), f"one CHOLMOD solve, {peer:.2f} s", base.seconds / peer, share),
        Row(f"time on {tenfold}{power}", brief(large), name, large.seconds / base.seconds, 13),
        Row(f"memory on {tenfold}{power}", brief(large), name, large.megabytes / base.megabytes, 11)]


def square(work):
    base, rows = scaling(work, SQUARE, 1023, 3239, 0.35)
    awkward = locate(SQUARE, 1008)
    return rows + [
        Row("memory on 1023²", brief(base), "", base.megabytes / 1000, 1, " GB"),
        Row("time on 1008², where 1009 is prime", brief(awkward), "1023²", awkward.seconds / base.seconds, 2)]


def cube(work):
    return scaling(work, CUBE, 63, 137, 0.15)[1]


def example(work):
    study = ROOT / "examples" / "bratu-swallowtail.study"
    runs = [run(CUSPOID, "run", study, "--out", work / f"results{i}") for i in range(2 * REPEATS - 1)]
    require("85x85" in runs[0].output and (work / "results0" / "report.html").exists(), "the example is incomplete")
    middle = sorted(runs)[len(runs) // 2]
    return [Row("the main example, with its report", brief(middle), "", middle.seconds, 2, " s")]


def auto(work):
    for name in ("gelfand.f90", "gelfand.auto"):
        shutil.copy(HERE / name, work)
    compiled = run("auto-07p", "gelfand.auto", cwd=work, env=ONE_THREAD)
    peer = median_of("auto-07p", "gelfand.auto", cwd=work, env=ONE_THREAD, repeats=7)
    ours = median_of(
        CUSPOID, *"explore --source l1*exp(u/(1+l2*u)) --domain box:0..1 --param l1=0,l2=0"
        " --vary l1=0..8,l2=0..0.3 --max-u 10 --json".split(), repeats=7)
    turn, end = map(float, re.search(r"largest l2 (\S+) last max u (\S+)", peer.output).groups())
    cusps = [point["parameters"]["l2"] for point in json.loads(ours.output)["points"] if point["type"] == "A3"]
    require(len(cusps) == 1 and abs(cusps[0] - turn) < 1e-3 and end > 9.9, "AUTO and Cuspoid disagree on the cusp")
    beside = f"AUTO-07p, {peer.seconds:.2f} s ({compiled.seconds:.2f} s with compiling the equation)"
    return [Row("`explore` past the cusp on an interval", brief(ours), beside, ours.seconds / peer.seconds, 1)]


def direct(work):
    run(JAVA / "javac", "-encoding", "UTF-8", "-d", work, "-sourcepath", LINALG, HERE / "DirectLaplacian.java")
    rows = []
    for nodes, axes in ((511, 2), (31, 3)):
        ours = float(run(JAVA / "java", "-XX:+UseSerialGC", "-cp", work, "DirectLaplacian", str(nodes), str(axes)).output)
        peer = cholmod(work, nodes, axes)
        name = f"the direct solver, {nodes}{'²³'[axes - 2]}, warm"
        rows.append(Row(name, f"{ours:.2f} s", f"CHOLMOD, {peer:.2f} s", ours / peer, 1.5))
    return rows


def kernels(work):
    for library in LIBRARIES:
        run("mvn", "-B", "-q", "dependency:copy", f"-Dartifact={library}", f"-DoutputDirectory={work}", cwd=work)
    path = f"{work}:{work}/*"
    run(JAVA / "javac", "-encoding", "UTF-8", "-d", work, "-cp", path, "-sourcepath", LINALG, HERE / "LinearKernels.java")
    one_core = ("-XX:+UseSerialGC", "-XX:ActiveProcessorCount=1")
    print(run(JAVA / "java", *one_core, "-cp", path, "org.cuspoid.linalg.internal.transform.LinearKernels").output)


def machine():
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    java = run(JAVA / "java", "--version").output.splitlines()[0]
    return f"{len(os.sched_getaffinity(0))} cores of {model[1] if model else os.uname().machine}; {java}."


def main(names):
    if names == ["kernels"]:
        with tempfile.TemporaryDirectory() as work:
            return kernels(Path(work))
    groups = {group.__name__: group for group in (square, cube, example, auto, direct)}
    require(set(names) <= set(groups), f"the groups are: {' '.join(groups)}; or kernels alone")
    run(CUSPOID, "--version")
    print(machine() + "\n\n| Work | Cuspoid | Compared with | Figure | Target |\n|---|---|---|---|---|")
    missed = False
    with tempfile.TemporaryDirectory() as work:
        for name in names or groups:
            for row in groups[name](Path(work)):
                verdict = "" if row.figure <= row.target else ", missed"
                missed |= bool(verdict)
                print(f"| {row.work} | {row.ours} | {row.beside} | {row.figure:.2f}{row.unit}"
                      f" | at most {row.target}{row.unit}{verdict} |", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
