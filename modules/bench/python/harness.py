"""What the benchmarks share: inputs, peers, running the product, and printing tables.

Environment:
  MATCHGRID            the command to measure (default: scripts/matchgrid)
  MATCHGRID_CLASSPATH  the class path of the Java benchmarks (default: build the bench module)
  MATCHGRID_SHARED     the folder with bench/ and data/ (default: ../shared beside the checkout)
  MATCHGRID_INSTANCES  where generated inputs are kept (default: target/instances)
"""

import csv
import functools
import importlib
import json
import os
import pathlib
import shlex
import statistics
import subprocess
import sys

import scipy

ROOT = pathlib.Path(__file__).resolve().parents[3]
SHARED = pathlib.Path(os.environ.get("MATCHGRID_SHARED", ROOT.parent / "shared"))
INSTANCES = pathlib.Path(os.environ.get("MATCHGRID_INSTANCES", ROOT / "target" / "instances"))
LAUNCHER = shlex.split(os.environ.get("MATCHGRID", "")) or [str(ROOT / "scripts" / "matchgrid")]

geometric_mean = statistics.geometric_mean


def shared(name):
    """One of the outside modules: `peers`, `instances` or `check`."""
    folder = SHARED / "bench"
    if not (folder / f"{name}.py").exists():
        raise SystemExit(f"{folder / name}.py is missing; set MATCHGRID_SHARED")
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
    return importlib.import_module(name)


def instance(name, scale=1, seed=1):
    """The file of a generated family, written on first use."""
    instances = shared("instances")
    folder = INSTANCES / f"scale-{scale:g}-seed-{seed}"
    folder.mkdir(parents=True, exist_ok=True)
    return instances.write(getattr(instances, name.replace("-", "_")), folder, seed, scale)


def real_matrices():
    """The lines of optima.tsv as dictionaries, each with its file under `path`."""
    with open(SHARED / "data" / "optima.tsv", encoding="utf-8") as stream:
        lines = list(csv.DictReader(stream, delimiter="\t"))
    return [{**line, "path": SHARED / "data" / "matrices" / f"{line['matrix']}.mtx.gz"} for line in lines]


def matchgrid(*arguments, heap=None, limit=600, statuses=(0,)):
    """Runs a command and returns its JSON summary."""
    options = os.environ.get("JAVA_OPTS", "") + (f" -Xmx{heap}" if heap else "")
    command = [*LAUNCHER, *map(str, arguments), "--json"]
    done = subprocess.run(
        command, capture_output=True, text=True, timeout=limit, env={**os.environ, "JAVA_OPTS": options}
    )
    if done.returncode not in statuses:
        raise RuntimeError(f"{shlex.join(command)} ended with status {done.returncode}: {done.stderr[-500:]}")
    return json.loads(done.stdout)


@functools.cache
def class_path():
    """The class path of the Java benchmarks, which are built on first use."""
    if "MATCHGRID_CLASSPATH" in os.environ:
        return os.environ["MATCHGRID_CLASSPATH"]
    build = "mvn -B -q -DskipTests -pl modules/bench -am package dependency:build-classpath -Dmdep.outputFile=target/cp"
    subprocess.run(build.split(), cwd=ROOT, stdout=sys.stderr, check=True)
    target = ROOT / "modules" / "bench" / "target"
    return f"{target / 'classes'}{os.pathsep}{(target / 'cp').read_text(encoding='utf-8')}"


def java(benchmark, *arguments, heap="3g", limit=1800):
    """Runs a class of the bench module with the launcher's memory options, and returns its tab-separated cells."""
    options = [f"-Xmx{heap}", "-XX:+UseParallelGC", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2"]
    options += ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []
    command = ["java", *options, "-cp", class_path(), f"org.matchgrid.bench.{benchmark}", *map(str, arguments)]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=limit)
    if done.returncode != 0:
        raise SystemExit(f"{benchmark} ended with status {done.returncode}")
    return [line.split("\t") for line in done.stdout.splitlines()]


def chosen(*tables):
    """The functions that the command line names, or all of them."""
    by_name = {table.__name__: table for table in tables}
    if not set(sys.argv[1:]) <= set(by_name):
        raise SystemExit(sys.modules["__main__"].__doc__)
    return [by_name[name] for name in sys.argv[1:] or by_name]


def require(holds, reason):
    """A benchmark checks its answers: a wrong one ends it."""
    if not holds:
        raise SystemExit(f"wrong answer: {reason}")


@functools.cache
def print_versions():
    """Says what the figures were measured with, once a run."""
    lines = subprocess.run(["java", "--version"], capture_output=True, text=True, check=True).stdout.splitlines()
    print(f"SciPy {scipy.__version__}, {lines[0]}")


def header(*cells):
    """Starts a Markdown table. The first of a run comes after the versions."""
    print_versions()
    print()
    row(*cells)
    row("---", *["---:"] * (len(cells) - 1))


def row(*cells):
    """Prints a line of a Markdown table; a float gets three significant digits."""
    texts = [f"{float(f'{cell:.3g}'):g}" if isinstance(cell, float) else str(cell) for cell in cells]
    print("| " + " | ".join(texts) + " |", flush=True)
