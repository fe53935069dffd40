"""What kernels/lab finds, makes and leaves alone. It needs no network."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
import venv
import zipfile
from pathlib import Path
from unittest import mock

import lab
import prepare

MODULE = "wanted_by_the_test"


def contents(folder: Path) -> dict[Path, bytes | str]:
    """All files and links at or below a path."""
    return {
        path: os.readlink(path) if path.is_symlink() else path.read_bytes()
        for path in [folder, *folder.rglob("*")]
        if path.is_symlink() or path.is_file()
    }


class InScratch(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(tempfile.mkdtemp()).resolve()
        self.addCleanup(shutil.rmtree, self.root)
        self.addCleanup(mock.patch.stopall)
        self.said: list[str] = []
        mock.patch.object(prepare, "say", self.said.append).start()

    def set_variables(self, **variables: str) -> None:
        patch = mock.patch.dict(os.environ, variables, clear=True)
        patch.start()
        self.addCleanup(patch.stop)


class VirtualEnvironments(InScratch):
    def setUp(self) -> None:
        super().setUp()
        self.users, self.ours = self.root / ".venv", self.root / ".lab" / "venv"
        mock.patch.multiple(
            prepare,
            VENV=self.ours,
            VENV_PYTHON=self.ours / "bin" / "python",
            USERS_PYTHON=self.users / "bin" / "python",
            REQUIREMENTS={MODULE: str(self.wheel())},
        ).start()
        self.set_variables(HOME=str(self.root), PIP_NO_INDEX="1")

    def wheel(self) -> Path:
        path, info = self.root / f"{MODULE}-1-py3-none-any.whl", f"{MODULE}-1.dist-info/"
        with zipfile.ZipFile(path, "w") as wheel:
            wheel.writestr(MODULE + ".py", "")
            wheel.writestr(info + "METADATA", f"Metadata-Version: 2.1\nName: {MODULE}\nVersion: 1")
            wheel.writestr(info + "WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
            wheel.writestr(info + "RECORD", "")
        return path

    def test_no_kind_of_venv_is_changed(self) -> None:
        kinds = self.root / "kinds"
        venv.create(kinds / "without pip", symlinks=True)  # as uv makes it
        (kinds / "broken" / "bin").mkdir(parents=True)
        (kinds / "broken" / "bin" / "python").symlink_to(self.root / "gone")
        (kinds / "foreign").mkdir()
        for folder in kinds.iterdir():
            (folder / "thesis.txt").write_text("mine")
        shutil.copytree(kinds / "without pip", self.root / "linked", symlinks=True)
        (kinds / "link").symlink_to(self.root / "linked")
        (kinds / "file").write_text("the name of an environment")
        for kind in sorted(kinds.iterdir()):
            with self.subTest(kind.name):
                kind.rename(self.users)
                before = contents(self.users), contents(self.root / "linked")
                self.assertEqual(prepare.python_with(MODULE), str(prepare.VENV_PYTHON))
                self.assertEqual((contents(self.users), contents(self.root / "linked")), before)
                self.users.rename(kind)
                for installed in self.ours.glob(f"lib/*/site-packages/{MODULE}*"):
                    installed.rename(self.root / f"{kind.name} {installed.name}")
        self.assertEqual(len(self.said), 5, "Each kind should have led to an install.")

    def test_a_venv_that_has_the_module_is_used(self) -> None:
        venv.create(self.users, symlinks=True)
        (next(self.users.glob("lib/*/site-packages")) / f"{MODULE}.py").touch()
        self.assertEqual(prepare.python_with(MODULE), str(prepare.USERS_PYTHON))
        self.assertFalse(self.ours.exists())

    def test_our_own_is_not_wiped_when_it_is_broken(self) -> None:
        (self.ours / "bin").mkdir(parents=True)
        for name in ("python", "python3", f"python3.{sys.version_info.minor}"):
            (self.ours / "bin" / name).symlink_to(self.root / "gone")
        (self.ours / "thesis.txt").write_text("mine")
        with self.assertRaisesRegex(prepare.Problem, "delete it and run this again"):
            prepare.python_with(MODULE)
        self.assertEqual((self.ours / "thesis.txt").read_text(), "mine")


class Jdks(InScratch):
    def setUp(self) -> None:
        super().setUp()
        mock.patch.object(prepare, "JDK_HOMES", [f"{self.root}/opt/openjdk*"]).start()

    def java(self, name: str, version: int, javac: bool = True) -> str:
        home = self.root / name
        (home / "bin").mkdir(parents=True)
        script = f"#!/bin/sh\necho jdk.jshell@{version}.0.1\necho '    java.home = {home}' >&2\n"
        for program in ["java", "javac"] if javac else ["java"]:
            (home / "bin" / program).write_text(script)
            (home / "bin" / program).chmod(0o755)
        return str(home)

    def test_the_users_choice_comes_first(self) -> None:
        self.java("opt/openjdk", 21)
        chosen, on_path = self.java("chosen", 17), self.java("default", 25)
        self.set_variables(JAVA_HOME=chosen, PATH=on_path + "/bin")
        self.assertEqual(prepare.find_jdk(to_build=True), chosen)
        del os.environ["JAVA_HOME"]
        self.assertEqual(prepare.find_jdk(to_build=True), on_path)
        self.assertEqual(self.said, [])

    def test_following_the_advice_is_enough(self) -> None:
        self.set_variables(JAVA_HOME=f"{self.root}/gone", PATH=self.java("default", 11) + "/bin")
        with self.assertRaisesRegex(prepare.Problem, "gone/bin/java.*is Java 11.*openjdk-17-jdk"):
            prepare.find_jdk(to_build=True)
        installed = self.java("opt/openjdk@21", 21)
        self.assertEqual(prepare.find_jdk(to_build=True), installed)
        self.assertIn(installed, self.said[0])

    def test_only_a_build_needs_javac(self) -> None:
        runtime, full = self.java("default", 17, javac=False), self.java("opt/openjdk", 17)
        self.set_variables(PATH=runtime + "/bin")
        self.assertEqual(prepare.find_jdk(to_build=False), runtime)
        self.assertEqual(prepare.find_jdk(to_build=True), full)


class Trust(InScratch):
    def test_signing_writes_nothing_into_the_home_folder(self) -> None:
        jupyter = shutil.which("jupyter", path=os.path.dirname(sys.executable))
        if not jupyter:
            self.skipTest("This Python has no Jupyter.")
        home, notebooks, trust = self.root / "home", self.root / "notebooks", self.root / "trust"
        home.mkdir()
        notebooks.mkdir()
        self.set_variables(HOME=str(home), PATH=os.environ["PATH"])
        shutil.copy(lab.NOTEBOOKS / lab.TUTORIAL, notebooks)
        for command in (["git", "init"], ["git", "add", "."]):
            subprocess.run(command, cwd=notebooks, check=True, capture_output=True)
        with mock.patch.multiple(lab, NOTEBOOKS=notebooks, TRUST=trust):
            lab.trust_tutorials(jupyter)
        self.assertTrue((trust / "nbsignatures.db").exists())
        self.assertEqual(list(home.iterdir()), [])
