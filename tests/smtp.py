"""A mail server on loopback that keeps what it gets."""

import base64
import email
import email.policy
import socketserver
import threading
from contextlib import contextmanager


class _Conversation(socketserver.StreamRequestHandler):
    def handle(self):
        if self.server.is_down:
            return
        self.wfile.write(b"220 test\r\n")
        accepted = []
        while (line := self.rfile.readline().decode())[:4].upper() not in ("", "QUIT"):
            command, answer = line[:4].upper(), "250 ok"
            if command == "RCPT":
                address = line.partition("<")[2].partition(">")[0]
                answer = self.server.answers.get(address, answer)
                accepted += [address] if answer.startswith("2") else []
            elif command == "EHLO" and self.server.sign_in:
                answer = f"250-test\r\n250 AUTH {self.server.sign_in}"
            elif command == "AUTH":
                answer = self._sign_in(2 if "LOGIN" in line else 1)
            elif command == "DATA":
                answer = self._take_mail(accepted)
            self.wfile.write(f"{answer}\r\n".encode())
        self.wfile.write(b"221 bye\r\n")

    def _sign_in(self, questions):
        for _ in range(questions):
            self.wfile.write(b"334 \r\n")
            self.server.secrets += base64.b64decode(self.rfile.readline()).decode().split("\0")
        return self.server.answers.get("AUTH", "235 welcome")

    def _take_mail(self, accepted):
        self.wfile.write(b"354 go on\r\n")
        data = b"".join(iter(self.rfile.readline, b".\r\n"))
        mail = email.message_from_bytes(data, policy=email.policy.default)
        self.server.mails.append(mail)
        self.server.envelopes.append(accepted)
        self.server.before_acknowledging(mail)
        return self.server.answers.get("DATA", "250 queued")


@contextmanager
def mail_server(tls=None):
    """`answers` holds its reply by address, or for "DATA". `tls` is a server's SSL context."""
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), _Conversation) as server:
        server.mails, server.is_down, server.port = [], False, server.server_address[1]
        server.answers, server.envelopes, server.before_acknowledging = {}, [], lambda mail: None
        server.sign_in, server.secrets = "", []
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
