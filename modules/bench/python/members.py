"""Members of a cluster as processes on this machine, for the benchmark and the fault script."""

import http.client
import os
import pathlib
import random
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import uuid

import harness


def free_port():
    """A free port below the range from which the system gives ports to connections."""
    while True:
        port = random.SystemRandom().randrange(20000, 32000)
        with socket.socket() as probe:
            try:
                probe.bind(("127.0.0.1", port))
                return port
            except OSError:
                continue


def launch(arguments, options="", **streams):
    """Starts a command without waiting for it; JAVA_OPTS has the last word."""
    environment = {**os.environ, "JAVA_OPTS": f"{options} {os.environ.get('JAVA_OPTS', '')}"}
    return subprocess.Popen([*harness.LAUNCHER, *map(str, arguments)], env=environment, **streams)


def wait_until(what, holds, seconds=120):
    deadline = time.monotonic() + seconds
    while not holds():
        if time.monotonic() > deadline:
            raise SystemExit(f"waited {seconds} s in vain until {what}")
        time.sleep(0.5)


class Members:
    """A cluster with a name and ports of its own, which is killed at the end of a `with`."""

    def __init__(self, count, heap, hosts=None):
        self.name = f"matchgrid-{uuid.uuid4()}"
        self.places = [(host, free_port()) for host in hosts or ["127.0.0.1"] * count]
        self.addresses = [f"{host}:{port}" for host, port in self.places]
        self.heap = heap
        self.processes = [None] * count
        self.logs = pathlib.Path(tempfile.mkdtemp(prefix="matchgrid-members-"))

    def __enter__(self):
        try:
            self.heal()
        except BaseException:
            self.__exit__(True, None, None)
            raise
        return self

    def __exit__(self, failure, *_):
        for member, process in enumerate(self.processes):
            if process:
                self.signal(member, signal.SIGKILL)
        if failure:
            print(f"the members' logs are in {self.logs}")
        else:
            shutil.rmtree(self.logs)

    def options(self, only=None):
        """What a command needs to reach the cluster, through all members or through one."""
        addresses = self.addresses if only is None else [self.addresses[only]]
        return ["--cluster", ",".join(addresses), "--cluster-name", self.name]

    def run(self, *arguments, **settings):
        return harness.matchgrid(*arguments, *self.options(), **settings)

    def signal(self, member, number):
        """Sends a signal to a member unless it has ended, and waits for one that it kills."""
        self.processes[member].send_signal(number)
        if number == signal.SIGKILL:
            self.processes[member].wait()

    def heal(self):
        """Starts the members that are not running, and waits until all are there and safe."""
        for member, (host, port) in enumerate(self.places):
            if not self.processes[member] or self.processes[member].poll() is not None:
                arguments = ["member", "--bind", host, "--port", port, "--cluster-name", self.name]
                arguments += ["--join", ",".join(self.addresses)]
                with open(self.logs / f"{port}.log", "ab") as log:
                    self.processes[member] = launch(arguments, f"-Xmx{self.heap}", stdout=log, stderr=log)
        everyone = range(len(self.places))
        wait_until("the members are together", lambda: all(self.size(k) == len(everyone) for k in everyone))
        wait_until("every block has its backups", lambda: self.health(0, "cluster-safe") is not None)

    def size(self, member):
        """How many members one of them is in touch with."""
        return int(self.health(member, "cluster-size") or 0)

    def health(self, member, topic):
        connection = http.client.HTTPConnection(*self.places[member], timeout=10)
        try:
            connection.request("GET", f"/hazelcast/health/{topic}")
            answer = connection.getresponse()
            return answer.read() if answer.status == 200 else None
        except (OSError, http.client.HTTPException):
            return None
        finally:
            connection.close()
