"""Real processes that are interrupted, cut off, or run out of disk."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest
from support import COMMAND

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and terminals")
LINES = "Dia menangis dan berlari.\n" * 50_000


def start(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, "lemmatize", *arguments], text=True, **pipes | options)


@pytest.mark.parametrize("output", ["in.txt", "link.txt", "."])
def test_the_input_is_never_overwritten(cli, tmp_path, output):
    (tmp_path / "in.txt").write_text("menangis")
    (tmp_path / "link.txt").symlink_to("in.txt")
    cli("lemmatize", "in.txt", "-o", output).fails_with("is also an input")
    assert (tmp_path / "in.txt").read_text() == "menangis"


@pytest.mark.parametrize("processes", "12")
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_an_interrupt_leaves_the_old_output(tmp_path, stop, processes):
    (tmp_path / "out.txt").write_text("old")
    with start("-o", "out.txt", "-p", processes, cwd=tmp_path, start_new_session=True) as process:
        process.stdin.write(LINES)
        process.stdin.flush()
        # Output appears while the input is still open, so it streams.
        while not any(path.stat().st_size for path in tmp_path.glob(".*")):
            assert process.poll() is None
            time.sleep(0.02)
        os.killpg(process.pid, signal.Signals[stop])
        assert process.wait(60) != 0
        assert process.stderr.read().count("\n") == 1
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.txt", "old")]


def wait_until(condition):
    """The test's own time limit ends a wait that is in vain."""
    while not condition():
        time.sleep(0.02)


def workers_of(process):
    parent = psutil.Process(process.pid)
    wait_until(lambda: len(parent.children()) == 2)
    return parent.children()


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def assert_reports_the_death(process, workers, folder):
    assert process.wait(60) == 1
    assert process.stderr.read().count("A worker process died") == 1
    assert all(map(has_ended, workers))
    assert list(folder.glob("*out*")) == []


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGTERM])
def test_a_worker_dies_while_the_parent_waits_for_input(tmp_path, stop):
    with start("-o", "out.txt", "-p", "2", cwd=tmp_path) as process:
        workers = workers_of(process)
        process.stdin.write(LINES)
        process.stdin.flush()
        workers[0].send_signal(stop)
        assert_reports_the_death(process, workers, tmp_path)


@pytest.mark.parametrize("which", [0, 1])
def test_a_worker_dies_while_it_sends_a_result(tmp_path, which):
    (tmp_path / "in.txt").write_text(LINES * 10)
    with start("in.txt", "--to", "jsonl", "-p", "2", cwd=tmp_path) as process:
        # Nobody reads the output, so the parent stalls, and each worker stalls halfway through
        # a result that is larger than its pipe.
        process.stdout.readline()
        workers = workers_of(process)
        wait_until(lambda: all(w.cpu_percent(0.2) == 0 for w in workers))
        workers[which].kill()
        process.stdout.read()
        assert_reports_the_death(process, workers, tmp_path)


def test_workers_end_when_the_parent_is_killed(tmp_path):
    with start("-o", "out.txt", "-p", "2", cwd=tmp_path) as process:
        workers = workers_of(process)
        process.kill()
        process.wait()
        wait_until(lambda: all(map(has_ended, workers)))
        assert process.stderr.read() == ""


@pytest.mark.parametrize("output", ["out.txt", "out.xlsx"])
def test_a_full_disk_leaves_no_half_file(tmp_path, output):
    import resource

    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    process = start("-o", output, cwd=tmp_path, preexec_fn=small_disk)
    _, err = process.communicate(LINES)
    assert (process.returncode, err.count("\n")) == (1, 1), err
    assert f"{output}: could not be written" in err
    assert list(tmp_path.iterdir()) == []


def test_a_closed_pipe_is_quiet(tmp_path):
    (tmp_path / "in.txt").write_text(LINES)
    with start("in.txt", cwd=tmp_path) as process:
        assert process.stdout.readline() == "dia tangis dan lari.\n"
        process.stdout.close()
        assert process.stderr.read() == ""


def test_a_terminal_gets_a_progress_bar(tmp_path):
    import pty

    (tmp_path / "in.txt").write_text(LINES)
    ours, theirs = pty.openpty()
    size = os.environ | {"TQDM_NCOLS": "80", "TQDM_NROWS": "24"}
    shown = b""
    with start("in.txt", "-o", "out.txt", cwd=tmp_path, stderr=theirs, env=size):
        os.close(theirs)
        with suppress(OSError):  # Linux ends a terminal with an error.
            while block := os.read(ours, 4096):
                shown += block
    os.close(ours)
    assert b"in.txt: 100%" in shown
