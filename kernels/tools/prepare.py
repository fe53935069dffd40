"""Finds or makes what a notebook needs: the JDK, the jar, Jupyter and the kernel."""

from __future__ import annotations

import glob
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
JAR = ROOT / "target" / "domset.jar"
OWN = ROOT / ".lab"  # what kernels/lab makes and keeps; unlike target/, it outlasts mvn clean
VENV = OWN / "venv"
VENV_PYTHON = VENV / "bin" / "python"
USERS_PYTHON = ROOT / ".venv" / "bin" / "python"
JAR_INPUTS = ["pom.xml", "src/main", "kernels/domset", "instances/catalogue.csv"]
REQUIREMENTS = {"jupyterlab": "jupyterlab>=4,<5", "playwright": "playwright", "jjava": "jjava"}
# Where installers put a JDK that need not be on the PATH.
JDK_HOMES = [
    "/usr/lib/jvm/*",
    "/opt/homebrew/opt/openjdk*",
    "/usr/local/opt/openjdk*",
    "/home/linuxbrew/.linuxbrew/opt/openjdk*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "~/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "~/.sdkman/candidates/java/*",
    "~/.jdks/*",
]
GET_JDK = (
    "Install one (Ubuntu, Debian 12: sudo apt install openjdk-17-jdk; Debian 13: openjdk-21-jdk; "
    "macOS: brew install openjdk@21) and run this again: it need not be on the PATH. "
    "For a JDK elsewhere, set JAVA_HOME to the folder that holds its bin/javac."
)


class Problem(Exception):
    """Something that the user can mend. The message says how."""


def say(text: str) -> None:
    print(text, flush=True)


def succeeds(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, capture_output=True).returncode == 0
    except OSError:
        return False


def java_programs() -> Iterator[str]:
    """The user's choices first: that of JAVA_HOME, and that on the PATH."""
    if os.environ.get("JAVA_HOME"):
        yield os.path.join(os.environ["JAVA_HOME"], "bin", "java")
    yield from filter(None, [shutil.which("java")])
    for homes in JDK_HOMES:
        yield from sorted(glob.glob(os.path.expanduser(homes) + "/bin/java"))


def jdk_home(java: str, to_build: bool) -> str:
    """The home of a Java that can run cells, and perhaps build. A Problem says what it lacks."""
    try:
        command = [java, "-XshowSettings:properties", "--list-modules"]
        told = subprocess.run(command, capture_output=True, text=True, errors="replace")
    except OSError as error:
        raise Problem(f"{java} cannot be started ({error.strerror})") from error
    version = re.search(r"^jdk\.jshell@(\d+)", told.stdout, re.MULTILINE)
    home = re.search(r"^ *java\.home = (.+)", told.stderr, re.MULTILINE)
    if not version or not home:
        raise Problem(f"{java} is an old Java, or no JDK")
    if int(version[1]) < 17:
        raise Problem(f"{java} is Java {version[1]}")
    if to_build and not Path(home[1], "bin", "javac").exists():
        raise Problem(f"{java} has no javac beside it")
    return home[1]


def find_jdk(to_build: bool) -> str:
    """The home of the first Java that will do."""
    faults: list[str] = []
    for java in dict.fromkeys(java_programs()):
        try:
            home = jdk_home(java, to_build)
        except Problem as fault:
            faults.append(str(fault))
            continue
        if faults:
            say(f"Using the JDK in {home}, since {faults[0]}.")
        return home
    found = "".join(f"{fault}. " for fault in faults)
    raise Problem(f"No JDK, 17 or later, was found. {found}{GET_JDK}")


def jar_inputs() -> Iterator[Path]:
    """Folders count too, since deleting a file changes the time of its folder."""
    for path in (ROOT / name for name in JAR_INPUTS):
        if path.exists():
            yield path
            yield from path.rglob("*")


def is_stale() -> bool:
    return not JAR.exists() or any(p.stat().st_mtime > JAR.stat().st_mtime for p in jar_inputs())


def build(jdk: str) -> None:
    maven = shutil.which("mvn")
    if not maven:
        raise Problem(
            "Maven (mvn) is not on the PATH, and target/domset.jar has to be built. Install it "
            "(Debian, Ubuntu: sudo apt install maven; macOS: brew install maven)."
        )
    say("Building target/domset.jar. The first time, this downloads its libraries.")
    command = [maven, "-B", "-q", "-Dquick", "-DskipTests", "package"]
    if subprocess.run(command, cwd=ROOT, env={**os.environ, "JAVA_HOME": jdk}).returncode != 0:
        raise Problem("The build failed. Maven's messages above say why.")
    os.utime(JAR)


def domset_command() -> list[str]:
    """How to run domset's command line: from the jar, or from the classes in DOMSET_CLASSPATH."""
    classes = os.environ.get("DOMSET_CLASSPATH")
    to_build = not classes and is_stale()
    jdk = find_jdk(to_build)
    if to_build:
        build(jdk)
    program = ["-cp", classes, "org.domset.cli.Main"] if classes else ["-jar", str(JAR)]
    return [os.path.join(jdk, "bin", "java"), *program]


def has(python: str | Path, module: str) -> bool:
    probe = f"import importlib.util as u, sys; sys.exit(u.find_spec('{module}') is None)"
    return succeeds(python, "-c", probe)


def make_venv() -> None:
    """Makes our virtual environment, or completes it. Nothing in it is ever deleted."""
    if has(VENV_PYTHON, "pip"):
        return
    if not has(sys.executable, "ensurepip"):
        raise Problem(
            f"{sys.executable} cannot make a virtual environment. "
            "On Debian and Ubuntu: sudo apt install python3-venv."
        )
    command = [sys.executable, "-m", "venv", str(VENV)]
    made = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if not has(VENV_PYTHON, "pip"):
        raise Problem(
            f"No virtual environment could be made in {VENV} ({made.stdout.strip()}). "
            "If it is left from another Python, delete it and run this again."
        )


def python_with(module: str) -> str:
    """A Python that has a module. It is installed only into our environment, never the user's."""
    for python in (sys.executable, str(VENV_PYTHON), str(USERS_PYTHON)):
        if has(python, module):
            return python
    make_venv()
    say(f"Installing {module} into {VENV}. This happens once.")
    pip = [str(VENV_PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.run([*pip, REQUIREMENTS[module]]).returncode != 0:
        raise Problem(f"pip could not install {module}. Check the network, and run this again.")
    return str(VENV_PYTHON)


def jupyter() -> str:
    """The jupyter program on the PATH if it has JupyterLab; else that of a Python with it."""
    found = shutil.which("jupyter")
    if found and shutil.which("jupyter-lab", path=os.path.dirname(found)):
        return found
    found = shutil.which("jupyter", path=os.path.dirname(python_with("jupyterlab")))
    if not found:
        raise Problem("JupyterLab is installed, but jupyter is not on the PATH. Add its folder.")
    return found


def jjava_jar() -> str:
    """The jar that PyPI's package jjava brings along."""
    probe = (
        "import importlib.metadata as m;"
        "print(*(f.locate() for f in m.files('jjava') if f.name == 'jjava.jar'))"
    )
    return subprocess.check_output([python_with("jjava"), "-c", probe], text=True).strip()


def install_kernel(domset: list[str], engine: str, heap: str | None) -> None:
    """Installs the kernel below target/, where only the Jupyter that we start looks for it."""
    prefix = ROOT / "target" / "kernels" / engine
    command = [*domset, "install-kernel", "--prefix", str(prefix)]
    command += ["--heap", heap] if heap else []
    command += ["--jjava", jjava_jar()] if engine == "jjava" else []
    result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode != 0:
        raise Problem(result.stderr.strip())
    folders = [str(prefix / "share" / "jupyter"), os.environ.get("JUPYTER_PATH", "")]
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, folders))
