"""The JVM as a guest in Python's process: its start, signals, threads, forks and memory."""

import pathlib
import shutil

import pytest

import matchgrid

FIRST_CALL = """
    import matchgrid
    try:
        matchgrid.assign([[1]])
    except matchgrid.JavaNotFoundError as error:
        print(error)
"""

# Ranking this many assignments takes hours, so the solve ends only if it is stopped.
CTRL_C = """
    import os, signal, threading, time
    import jpype, matchgrid, numpy as np

    def solving():
        stacks = jpype.JClass("java.lang.Thread").getAllStackTraces().values()
        return any("org.matchgrid.core" in str(frame) for stack in stacks for frame in stack)

    def press():
        while not solving():
            time.sleep(0.01)
        os.kill(os.getpid(), signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    matchgrid.assign([[1]])
    threading.Thread(target=press).start()
    try:
        matchgrid.assign(np.random.default_rng(1).random((300, 300)), best=10**8, threads=1)
    except KeyboardInterrupt:
        while solving():
            time.sleep(0.01)
        print("stopped, and then", matchgrid.assign(np.ones((600, 600))).objective)
"""


def test_importing_starts_no_jvm_and_needs_no_pandas(python):
    program = "import sys, jpype, matchgrid; print(jpype.isJVMStarted(), 'pandas' in sys.modules)"
    assert python(program) == "False False\n"


def test_a_missing_java_is_named_with_what_to_install(python, tmp_path):
    assert "holds no Java. Install Java 17 or later" in python(FIRST_CALL, JAVA_HOME=str(tmp_path))
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_412"\n')
    assert "Java 8, which is too old" in python(FIRST_CALL, JAVA_HOME=str(tmp_path))


def test_a_machine_without_java_is_told_so(python):
    nowhere = """
    import jpype
    def search():
        raise jpype.JVMNotFoundException
    jpype.getDefaultJVMPath = search
    """
    assert "found no Java. Install" in python(nowhere + FIRST_CALL, JAVA_HOME="", PATH="")


def test_a_faulty_option_is_traced_to_java_opts(python):
    assert "Check JAVA_OPTS" in python(FIRST_CALL, JAVA_OPTS="-XX:+NoSuchOption")


def test_another_thread_runs_during_a_solve_and_ctrl_c_stops_it(python):
    assert python(CTRL_C) == "stopped, and then 600.0\n"


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_python_keeps_its_signal_handlers(python, name):
    program = f"""
        import os, signal, sys, time, matchgrid
        signal.signal(signal.{name}, lambda *_: (print("handled"), sys.exit()))
        matchgrid.assign([[1]])
        os.kill(os.getpid(), signal.{name})
        time.sleep(1000)
    """
    assert python(program) == "handled\n"


def test_threads_may_race_to_start_the_jvm_and_the_process_still_ends(python):
    program = """
        from concurrent.futures import ThreadPoolExecutor
        import matchgrid
        with ThreadPoolExecutor(3) as pool:
            print([result.objective for result in pool.map(matchgrid.assign, [[[1]], [[2]], [[3]]])])
    """
    assert python(program) == "[1.0, 2.0, 3.0]\n"


def test_a_jvm_that_is_already_running_is_used(python):
    program = """
        import jpype, matchgrid._jvm
        jpype.startJVM(classpath=matchgrid._jvm._class_path())
        print(matchgrid.match([[0, 2], [3, 0]]).permutation)
    """
    assert python(program) == "[1 0]\n"


def test_a_later_process_takes_the_classes_from_a_cache_and_survives_a_damaged_one(python, tmp_path):
    package = shutil.copytree(
        pathlib.Path(matchgrid.__file__).parent, tmp_path / "matchgrid", ignore=shutil.ignore_patterns("__pycache__")
    )
    log = tmp_path / "loaded.log"

    def cached(unwritten=""):
        program = "import matchgrid; print(matchgrid.match([[0, 2], [3, 0]]).permutation)"
        logging = f"-Xlog:class+load:file={log}::filecount=0"
        log.unlink(missing_ok=True)
        assert (
            python(program, PYTHONPATH=str(tmp_path), PYTHONDONTWRITEBYTECODE=unwritten, JAVA_OPTS=logging) == "[1 0]\n"
        )
        return "org.matchgrid.core.Matchings source: shared objects file" in log.read_text()

    assert not cached(unwritten="1")
    assert not list(package.glob("__pycache__/classes-*"))
    assert not cached()
    (cache,) = package.glob("__pycache__/classes-*")
    # A Java that has no archive of its own classes can make none of ours.
    assert cached() == (cache.stat().st_size > 0)
    cache.unlink()
    cache.write_bytes(b"damaged")
    assert not cached()


def test_a_forked_child_is_told_to_spawn(python):
    program = """
        import multiprocessing, matchgrid
        matchgrid.assign([[1]])
        with multiprocessing.get_context("fork").Pool(1) as pool:
            try:
                pool.apply(matchgrid.linear_sum_assignment, ([[1]],))
            except RuntimeError as error:
                print(error)
    """
    assert "get_context('spawn')" in python(program)


def test_a_forked_child_can_exit(python):
    program = """
        import os, signal, sys, matchgrid
        matchgrid.assign([[1]])
        if os.fork() == 0:
            signal.alarm(60)
            sys.exit(0)
        print(os.wait()[1])
    """
    assert python(program) == "0\n"


@pytest.mark.parametrize("costs", ["np.ones((4000, 4000))", "csr_matrix(np.ones((2500, 2500)))"])
def test_a_full_heap_is_a_memory_error_and_no_end(python, costs):
    program = f"""
        import matchgrid, numpy as np
        from scipy.sparse import csr_matrix
        try:
            matchgrid.assign({costs})
        except MemoryError as error:
            print(error)
        print(matchgrid.assign(np.ones((1000, 1000))).objective)
    """
    message, objective = python(program, JAVA_OPTS="-Xmx64m").splitlines()
    assert "JAVA_OPTS=-Xmx" in message
    assert objective == "1000.0"
