import signal
import subprocess
import sys
from multiprocessing import Pipe

from django.conf import settings

IMPATIENT = (
    "from configurator.services.printing import pdf_renderer as r;"
    "r.LONGEST_WORK_S = 0.001; r.main()"
)


def test_a_renderer_that_uses_up_its_processor_time_ends():
    ours, theirs = Pipe()
    static = str(settings.RESOURCE_DIR / "static")
    command = [sys.executable, "-c", IMPATIENT, str(theirs.fileno()), static]
    with theirs, subprocess.Popen(command, pass_fds=[theirs.fileno()]) as process, ours:
        ours.send(("<p>Work</p>" * 1000, False, b"", None))
        assert process.wait(timeout=120) == -signal.SIGPROF
