"""The kernel as a process on ZeroMQ sockets, seen from jupyter_client."""

import os
import subprocess
import sys
import tempfile
import unittest

import psutil
import zmq
from jupyter_client.manager import KernelManager, start_new_kernel
from jupyter_client.session import Session

PATIENCE = 120


class Transport(unittest.TestCase):
    def setUp(self):
        self.manager, self.client = start_new_kernel(kernel_name="porism", stderr=subprocess.DEVNULL)
        self.addCleanup(self.manager.shutdown_kernel, now=True)
        self.addCleanup(self.client.stop_channels)

    def connect(self, connector):
        socket = connector()
        socket.rcvtimeo = PATIENCE * 1000
        self.addCleanup(socket.close, linger=0)
        return socket

    def assert_next_reply_is_to_a_good_request(self, shell):
        """One socket's requests are answered in order, so nothing sent earlier was answered."""
        request = self.manager.session.send(shell, "kernel_info_request", {})
        _, reply = self.manager.session.recv(shell, mode=0)
        self.assertEqual(reply["parent_header"]["msg_id"], request["header"]["msg_id"])
        return reply

    def test_heartbeat_is_echoed(self):
        heartbeat = self.connect(self.manager.connect_hb)
        heartbeat.send(b"ping")
        self.assertEqual(heartbeat.recv(), b"ping")

    def test_badly_signed_messages_are_dropped(self):
        shell = self.connect(self.manager.connect_shell)
        for key in (b"another key", b""):
            Session(key=key).send(shell, "execute_request", {"code": "let ABC = triangle();"})
        self.assert_next_reply_is_to_a_good_request(shell)
        self.assertEqual(self.client.execute("", reply=True, timeout=PATIENCE)["content"]["execution_count"], 1)

    def test_malformed_messages_are_dropped(self):
        shell = self.connect(self.manager.connect_shell)
        shell.send_multipart([b"no delimiter"])
        shell.send_multipart([b"<IDS|MSG>", b"too few frames"])
        for header in (b"\xff{", b"null", b"[]", b'{"msg_type": 7}'):
            parts = [header, b"{}", b"{}", b"{}"]
            shell.send_multipart([b"<IDS|MSG>", self.manager.session.sign(parts), *parts])
        self.assert_next_reply_is_to_a_good_request(shell)

    def test_a_client_that_reconnects_under_its_old_identity_is_answered(self):
        for _ in range(2):
            self.assert_next_reply_is_to_a_good_request(self.connect(lambda: self.manager.connect_shell(b"same")))

    def test_shutdown_is_answered_and_ends_the_process(self):
        reply = self.client.shutdown(reply=True, timeout=PATIENCE)
        self.assertEqual(reply["content"], {"status": "ok", "restart": False})
        self.assertEqual(self.manager.provisioner.process.wait(PATIENCE), 0)


class Launch(unittest.TestCase):
    @unittest.skipUnless(zmq.has("ipc"), "this platform has no ipc transport")
    def test_ipc_transport(self):
        with tempfile.TemporaryDirectory() as folder:
            manager = KernelManager(kernel_name="porism", transport="ipc", ip=os.path.join(folder, "kernel"))
            manager.start_kernel()
            client = manager.client()
            try:
                client.start_channels()
                client.wait_for_ready(PATIENCE)
                self.assertEqual(client.kernel_info(reply=True)["content"]["implementation"], "porism")
            finally:
                client.stop_channels()
                manager.shutdown_kernel()

    def test_the_kernel_does_not_outlive_a_launcher_that_dies(self):
        launcher = (
            "import os, subprocess\n"
            "from jupyter_client.manager import start_new_kernel\n"
            "manager, _ = start_new_kernel(kernel_name='porism', stdout=subprocess.DEVNULL)\n"
            "manager.cleanup_connection_file()\n"
            "print(manager.provisioner.pid, flush=True)\n"
            "input()\n"
        )
        with subprocess.Popen(
            [sys.executable, "-c", launcher], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        ) as parent:
            kernel = psutil.Process(int(parent.stdout.readline()))
            parent.kill()
        for _ in range(PATIENCE):
            _, alive = psutil.wait_procs([kernel], timeout=1)
            if not alive or kernel.status() == psutil.STATUS_ZOMBIE:
                return
        kernel.kill()
        self.fail("the kernel was left behind")
