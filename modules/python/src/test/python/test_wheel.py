"""What the installed wheel holds."""

import base64
import hashlib
import importlib.metadata
import pathlib
import zipfile

import matchgrid

PACKAGE = pathlib.Path(matchgrid.__file__).parent


def test_the_record_has_the_hash_of_every_file():
    recorded = {file.locate(): file.hash.value for file in importlib.metadata.files("matchgrid") if file.hash}
    files = [file for file in PACKAGE.iterdir() if file.is_file()]
    assert PACKAGE / "py.typed" in files
    for file in files:
        digest = hashlib.sha256(file.read_bytes()).digest()
        assert recorded[file] == base64.urlsafe_b64encode(digest).decode().rstrip("=")


def test_the_jar_has_no_hazelcast_and_little_of_fastutil():
    with zipfile.ZipFile(PACKAGE / "matchgrid.jar") as jar:
        assert not any("hazelcast" in name for name in jar.namelist())
    assert (PACKAGE / "matchgrid.jar").stat().st_size < 5_000_000
