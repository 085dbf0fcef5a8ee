"""A private certificate authority."""

import subprocess
from pathlib import Path
from typing import NamedTuple


class Certificate(NamedTuple):
    file: Path
    key: Path


def certificate(folder, name, *options):
    made = Certificate(folder / f"{name}.crt", folder / f"{name}.key")
    command = ["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-noenc"]
    command += ["-subj", f"/CN={name}", "-out", made.file, "-keyout", made.key, *options]
    subprocess.run(command, check=True, capture_output=True)
    return made


class Authority:
    def __init__(self, folder):
        self._folder = folder
        self.file, self._key = certificate(folder, "authority", "-addext", "keyUsage=keyCertSign")

    def certify(self, subject):
        """`subject` is such as IP:127.0.0.1 or DNS:example.org."""
        extensions = ["-addext", f"subjectAltName={subject}", "-addext", "basicConstraints=CA:FALSE"]
        return certificate(self._folder, subject.replace(":", "-"), "-CA", self.file, "-CAkey", self._key, *extensions)
