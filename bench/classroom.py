"""Measures what a class needs of the kernel. Every server listens on 127.0.0.1 alone and is stopped at the end."""

import argparse
import json
import os
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

import psutil
import websocket
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager
from jupyter_client.session import Session

SIMSON = """let ABC = triangle();
let D = Point() on circumcircle(ABC);
let P, Q, R = foot(D, (BC, CA, AB));
assert collinear(P, Q, R);"""

PATIENCE = 300
STARTS = 5
RUNS = 2000
PUPILS = 30
TOKEN = uuid.uuid4().hex


def megabytes(process: psutil.Process) -> int:
    return round(process.memory_info().rss / 1e6)


def kernels_under(process: psutil.Process) -> list[psutil.Process]:
    return [child for child in process.children(recursive=True) if "kernel" in child.cmdline()]


@contextmanager
def local_kernel() -> Iterator[BlockingKernelClient]:
    manager = KernelManager(kernel_name="porism")
    manager.start_kernel()
    client = manager.client()
    client.start_channels()
    try:
        client.kernel_info(reply=True, timeout=PATIENCE)
        yield client
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def measure_start() -> None:
    """Time from launch to the first reply, and memory at rest."""
    seconds = []
    for _ in range(STARTS):
        began = time.perf_counter()
        with local_kernel() as client:
            seconds.append(time.perf_counter() - began)
            client.execute("", reply=True, timeout=PATIENCE)
            [kernel] = kernels_under(psutil.Process())
            idle = megabytes(kernel)
    print(f"first reply after {statistics.median(seconds):.2f} s (median of {STARTS}); {idle} MB idle")


def measure_memory() -> None:
    """Memory while one cell is edited and run again and again."""
    with local_kernel() as client:
        [kernel] = kernels_under(psutil.Process())
        for run in range(1, RUNS + 1):
            code = f"{SIMSON}\nlet M_{run} = mid(A, B);"
            request = client.session.msg("execute_request", {"code": code}, metadata={"cellId": "cell"})
            client.shell_channel.send(request)
            reply = client.get_shell_msg(timeout=PATIENCE)["content"]
            assert reply["status"] == "ok", reply
            while client.iopub_channel.msg_ready():
                client.get_iopub_msg()
            if run % (RUNS // 10) == 0:
                print(f"{megabytes(kernel)} MB after {run} runs", flush=True)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def call(url: str, body: object = None) -> Any:
    data = None if body is None else json.dumps(body).encode()
    request = Request(url, data, {"Authorization": f"token {TOKEN}"})
    with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as response:
        return json.loads(response.read() or "null")


def wait_until(condition: Callable[[], object]) -> None:
    for _ in range(PATIENCE):
        with suppress(OSError, ValueError):
            if condition():
                return
        time.sleep(1)
    raise TimeoutError("the server did not become ready")


@contextmanager
def serving(module: str, config: dict[str, Any]) -> Iterator[psutil.Process]:
    """Run a Jupyter application in an empty folder, and check that it leaves no kernel behind."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "config.json").write_text(json.dumps(config).replace("FOLDER", Path(folder).as_posix()))
        command = [
            sys.executable,
            "-m",
            module,
            "--config=config.json",
        ]
        log = Path(folder, "log")
        with log.open("w") as output, subprocess.Popen(command, cwd=folder, stdout=output, stderr=output) as process:
            server = psutil.Process(process.pid)
            try:
                yield server
            except Exception:
                print(log.read_text(), file=sys.stderr)
                raise
            finally:
                kernels = kernels_under(server)
                process.terminate()
        print(f"{len(psutil.wait_procs(kernels, timeout=10)[1])} kernels left behind")


def prove_as_pupil(server_url: str) -> float:
    """Start a kernel and prove a theorem on it, as a browser would. Returns the seconds taken."""
    began = time.perf_counter()
    kernel = call(f"{server_url}/api/kernels", {"name": "porism"})
    channels = f"{server_url.replace('http', 'ws', 1)}/api/kernels/{kernel['id']}/channels"
    header = {"Authorization": f"token {TOKEN}"}
    with closing(websocket.create_connection(channels, PATIENCE, header=header)) as connection:
        request = Session().msg("execute_request", {"code": SIMSON})
        connection.send(json.dumps({**request, "channel": "shell"}, default=str))
        while (message := json.loads(connection.recv()))["header"]["msg_type"] != "execute_reply":
            if time.perf_counter() - began > PATIENCE:
                raise TimeoutError("the cell did not finish")
    assert message["content"]["status"] == "ok", message["content"]
    return time.perf_counter() - began


def measure_server() -> None:
    """A whole class starts its kernels and proves a theorem at the same moment, on one Jupyter server."""
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    config = {"ServerApp": {"ip": "127.0.0.1", "port": port, "allow_root": True}, "IdentityProvider": {"token": TOKEN}}
    with serving("jupyter_server", config) as server, ThreadPoolExecutor(PUPILS) as pupils:
        wait_until(lambda: call(f"{url}/api"))
        seconds = list(pupils.map(prove_as_pupil, [url] * PUPILS))
        memory = [megabytes(kernel) for kernel in kernels_under(server)]
        print(f"{len(memory)} kernels proved Simson's theorem, the last after {max(seconds):.1f} s")
        print(f"{sum(memory)} MB in all, {max(memory)} MB at most for one")


def measure_hub() -> None:
    """One pupil's server is spawned by JupyterHub, and reached through its proxy."""
    url, hub_url, proxy_url = (f"http://127.0.0.1:{free_port()}" for _ in range(3))
    config = {
        "JupyterHub": {
            "bind_url": url,
            "hub_bind_url": hub_url,
            "authenticator_class": "null",
            "spawner_class": "simple",
            "services": [{"name": "bench", "api_token": TOKEN}],
            "load_roles": [
                {"name": "bench", "services": ["bench"], "scopes": ["admin:users", "servers", "access:servers"]}
            ],
        },
        "ConfigurableHTTPProxy": {"api_url": proxy_url},
        "SimpleLocalProcessSpawner": {"home_dir_template": "FOLDER/{username}"},
        "Spawner": {
            "args": ["--allow-root"],
            "environment": {name: os.environ.get(name, "") for name in ("PATH", "JUPYTER_PATH")},
            "http_timeout": PATIENCE,
        },
    }
    with serving("jupyterhub", config):
        wait_until(lambda: call(f"{url}/hub/api/"))
        call(f"{url}/hub/api/users/pupil", {})
        call(f"{url}/hub/api/users/pupil/server", {})
        wait_until(lambda: call(f"{url}/user/pupil/api/kernelspecs"))
        print(f"proved Simson's theorem under JupyterHub in {prove_as_pupil(f'{url}/user/pupil'):.1f} s")


MEASURES = {"start": measure_start, "memory": measure_memory, "server": measure_server, "hub": measure_hub}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measure", choices=MEASURES)
    MEASURES[parser.parse_args().measure]()
