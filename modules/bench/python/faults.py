"""Makes a cluster of three processes fail in the middle of real commands, and checks each answer.

kills   kill -9 of a member in a load or in a phase of a solve; each seed chooses its own
pauses  the same with SIGSTOP, until the command has ended; the member must then rejoin
lost    a kill, and a pause, with no backups: status 4 within 30 s
split   a network split, in a network namespace of its own (Linux, with unshare and ip)
"""

import argparse
import json
import math
import os
import pathlib
import random
import signal
import socket
import subprocess
import sys
import tempfile
import time

import harness
from members import Members, launch, wait_until

SIDE = 220
HEAP = "256m"
TRIES = 8

# The phase, the arguments that lead to it, and the word by which a command's progress shows it.
PHASES = [
    ("load", ["-"], None),
    ("grafting", ["grid:mesh", "--objective", "cardinality", "--core-limit", 0], "matching"),
    ("bidding", ["grid:mesh"], "bidding"),
    ("pricing", ["grid:mesh"], "pricing"),
    ("searching", ["grid:mesh", "--core-limit", 0], "searching"),
    ("mending", ["grid:mesh", "--core-limit", 0], "mending"),
    ("cycles", ["grid:crumbs", "--method", "heavy"], "exchanging"),
]


def write_matrix(file):
    """A mesh with holes and random weights: long paths, many rounds of bids, and many cycles."""
    chance = random.Random(1)
    steps = [(x, y) for x in range(-2, 3) for y in range(-2, 3) if (x + y) % 2 or x * y]
    order = chance.sample(range(SIDE**2), SIDE**2)
    lines = [
        f"{i + 1} {order[i + x * SIDE + y] + 1} {10 ** chance.uniform(-3, 3):.6g}\n"
        for i in range(SIDE**2)
        for x, y in steps
        if 0 <= i + x * SIDE + y < SIDE**2 and chance.random() < 0.8
    ]
    header = f"%%MatrixMarket matrix coordinate real general\n{SIDE**2} {SIDE**2} {len(lines)}\n"
    file.write_text(header + "".join(lines))


def struck_in_load(command, file, chance, strike):
    """Feeds the file through a pipe, and strikes part of the way through."""
    text = file.read_bytes()
    cut = int(len(text) * chance.uniform(0.3, 0.9))
    command.stdin.write(text[:cut])
    strike()
    command.stdin.write(text[cut:])
    return True


def struck_in_phase(command, word, delay, strike):
    """Strikes a moment after the command's progress shows a word, if it ever does."""
    seen = b""
    while word.encode() not in seen:
        more = os.read(command.stderr.fileno(), 4096)
        if not more:
            return False
        seen += more
    time.sleep(delay)
    strike()
    return True


def start(cluster, *arguments):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return launch([*arguments, "--json", *cluster.options()], "-Xmx256m -Dmatchgrid.progress=true", **pipes)


def restarts(cluster):
    """How often each member has started a program again."""
    return {member["address"]: member["restarts"] for member in cluster.run("grid", "status")["members"]}


def kills(options, file):
    survive(options, file, signal.SIGKILL)


def pauses(options, file):
    survive(options, file, signal.SIGSTOP)


def survive(options, file, fault):
    stored = file.with_name("result.json")
    best = harness.matchgrid("match", file)
    harness.header("Seed", "Phase", "Member", "Tries", "Fault to answer (s)", "Answer")
    with Members(3, HEAP) as cluster:
        cluster.run("grid", "load", file, "--name", "mesh")
        # Cycles take few supersteps. Tiny blocks make each last long enough to be hit.
        crumbs = ["grid", "load", file, "--name", "crumbs", *cluster.options()]
        harness.require(not launch(crumbs, "-Dmatchgrid.blockBytes=8192", stdout=subprocess.DEVNULL).wait(), "no load")
        known = {}
        for seed in range(options.first, options.first + options.count):
            chance = random.Random(seed)
            phase, arguments, word = PHASES[seed % len(PHASES)]
            victim = chance.randrange(3)
            strikes = []

            def strike():
                cluster.signal(victim, fault)
                strikes.append(time.monotonic())

            # A fault that comes after the last superstep shows nothing, and is tried again.
            for tries in range(1, TRIES + 1):
                cluster.heal()
                command = start(cluster, "match", *arguments, "--out", stored)
                if word:
                    struck = struck_in_phase(command, word, chance.uniform(0, 0.1) if tries == 1 else 0, strike)
                else:
                    struck = struck_in_load(command, file, chance, strike)
                out, err = command.communicate(timeout=300)
                ended = time.monotonic()
                harness.require(command.returncode == 0, f"seed {seed}: {err.decode()[-500:]}")
                result = json.loads(out)
                check(result, best, phase, harness.matchgrid("verify", file, stored))
                before, known = known, restarts(cluster)
                cluster.signal(victim, signal.SIGCONT)
                if struck and (not word or any(count > before.get(who, 0) for who, count in known.items())):
                    break
            else:
                raise SystemExit(f"seed {seed}: no fault fell within {phase} in {TRIES} tries")
            answer = "proved optimal" if result["optimal"] else "verified, full"
            harness.row(seed, phase, victim + 1, tries, ended - strikes[-1], answer)
        cluster.heal()


def check(result, best, phase, verdict):
    harness.require(verdict["accepted"], verdict["reason"])
    harness.require(result["entries"] == best["entries"], "entries went missing")
    harness.require(result["matched"] == best["matched"], "not a largest matching")
    harness.require(verdict["optimal"] or phase == "cycles", "not proved")
    if phase not in ("grafting", "cycles"):
        harness.require(math.isclose(result["objective"], best["objective"], rel_tol=1e-9), "not the optimum")


def require_refusal(what, command, since):
    out, err = command.communicate(timeout=120)
    seconds = time.monotonic() - since
    harness.require(command.returncode == 4 and not out, f"{what}: status {command.returncode}")
    harness.require(seconds < 30, f"{what}: it took {seconds:.0f} s")
    harness.row(what, seconds, err.decode().rsplit("matchgrid: ", 1)[-1].strip())


def lost(_, file):
    harness.header("Fault", "Seconds to status 4", "Message")
    for what, number in (("kill", signal.SIGKILL), ("pause", signal.SIGSTOP)):
        with Members(3, HEAP) as cluster:
            cluster.run("grid", "load", file, "--name", "mesh", "--backups", 0)
            command = start(cluster, "match", "grid:mesh", "--method", "auction")
            struck = struck_in_phase(command, "ing:", 0, lambda: cluster.signal(0, number))
            harness.require(struck, "the solve ended before the fault")
            require_refusal(what, command, time.monotonic())


def split(_, file):
    if [name for _, name in socket.if_nameindex()] != ["lo"] or not os.environ.get("MATCHGRID_OWN_NETWORK"):
        inside = ["unshare", "--net", "--map-root-user", sys.executable, "-B", __file__, "split"]
        if subprocess.run(inside, env={**os.environ, "MATCHGRID_OWN_NETWORK": "1"}).returncode:
            raise SystemExit("the split failed, or this system gives no network namespace")
        return

    def ip(words):
        subprocess.run(["ip", *words.split()], check=True)

    hosts = [f"10.99.0.{k}" for k in (1, 2, 3)]
    ip("link set lo up")
    for host in hosts:
        ip(f"address add {host}/32 dev lo")
    # Local addresses are looked up first of all, so that rule must make room for ours.
    ip("rule add priority 100 lookup local")
    ip("rule delete priority 0")
    walls = [
        f"priority 10 from {a} to {b} blackhole" for host in hosts[:2] for a, b in ((host, hosts[2]), (hosts[2], host))
    ]
    with Members(3, HEAP, hosts) as cluster:
        cluster.run("grid", "load", file, "--name", "mesh", "--backups", 2)
        for wall in walls:
            ip("rule add " + wall)
        wait_until("the cluster is split", lambda: (cluster.size(0), cluster.size(2)) == (2, 1))
        harness.header("Fault", "Seconds to status 4", "Message")
        minority = launch(["match", "grid:mesh", *cluster.options(2)], stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        require_refusal("minority of a split", minority, time.monotonic())
        harness.require(harness.matchgrid("match", "grid:mesh", *cluster.options(0))["optimal"], "the majority")
        for wall in walls:
            ip("rule delete " + wall)
        cluster.heal()
        harness.require(harness.matchgrid("match", "grid:mesh", *cluster.options(2))["optimal"], "after the split")
        print("\nThe majority answered during the split, and all three members after it.")


def main():
    parts = {part.__name__: part for part in (kills, pauses, lost, split)}
    parser = argparse.ArgumentParser(
        "scripts/faults", description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("part", nargs="?", choices=parts, default="kills")
    parser.add_argument("--first", type=int, default=0, help="the seed of the first fault")
    parser.add_argument("--count", type=int, default=21, help="the number of faults")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder, "mesh.mtx")
        write_matrix(file)
        parts[options.part](options, file)


if __name__ == "__main__":
    main()
