"""Classroom 50 runs this in the student's checkout. It needs a JDK, version 17 or later."""

import os
import subprocess
import sys
from pathlib import Path

here = Path(__file__).resolve().parent
home = os.environ.get("JAVA_HOME")
java = str(Path(home, "bin", "java")) if home else "java"
command = [java, "-cp", str(here / "workbook.jar"), "workbook.cli.export.Autograder"]
command += ["classroom50", str(here / "assignment.toml"), ".", "."]
try:
    sys.exit(subprocess.call(command, env={**os.environ, "LC_ALL": "C.UTF-8"}))
except FileNotFoundError:
    sys.exit('Java was not found. Set "java": "17" or later in the assignment\'s runtime.')
