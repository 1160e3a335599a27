"""Signals, threads, forks and the command."""

import itertools
import multiprocessing
import os
import signal
import subprocess
import sys
import sysconfig
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import rulealign
from rulealign import Model

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and fork")

# Minutes of work in few pairs, so that a call which ignored Ctrl-C would run out of time.
INTERRUPTED = """
import itertools, os, signal, threading, rulealign
signal.signal(signal.SIGINT, signal.default_int_handler)
long = " ".join(f"w{{n % 50}}" for n in range(1000))
aligner = rulealign.Aligner(rulealign.Model.train([("a", "b")], pair="en-fr"))

def then_interrupt(pairs):
    yield from pairs
    # The timer's thread runs only if the call releases the GIL.
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()

heavy = then_interrupt([(long, long)] * 4096)
try:
    {call}
except KeyboardInterrupt:
    print("interrupted", aligner.align("a", "b").source)
"""


@posix_only
@pytest.mark.parametrize(
    "call",
    [
        "rulealign.Model.train(heavy, pair='en-fr', threads=1)",
        "rulealign.Model.train(heavy, pair='en-fr', method='ibm4', threads=1)",
        "aligner.align_batch(heavy, threads=1)",
        "rulealign.Model.train(itertools.chain(then_interrupt([]), itertools.repeat(('a', 'b'))))",
    ],
)
def test_ctrl_c_stops_a_long_call(call):
    script = INTERRUPTED.format(call=call)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
    assert done.stdout == b"interrupted ['a']\n", done.stderr


def test_other_threads_run_during_a_batch(aligner, pairs):
    was_read, ticks = threading.Event(), []

    def announced():
        yield from pairs * 100
        was_read.set()

    def tick():
        was_read.wait()
        for _ in range(5):
            time.sleep(0.001)
            ticks.append(None)

    ticker = threading.Thread(target=tick)
    ticker.start()
    next(aligner.align_iter(announced(), threads=1))
    assert len(ticks) == 5
    ticker.join()


def test_threads_share_an_aligner(aligner, pairs):
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda pair: aligner.align(*pair), pairs * 5))
    assert found == aligner.align_batch(pairs * 5)


def test_an_endless_stream_is_aligned_lazily(aligner, pairs):
    assert next(aligner.align_iter(itertools.cycle(pairs))) == aligner.align(*pairs[0])


def train_and_align(pairs):
    return rulealign.Aligner(Model.train(pairs, pair="en-ar")).align_batch(pairs)


@posix_only
def test_a_forked_child_can_use_threads(aligner, pairs):
    expected = aligner.align_batch(pairs)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(train_and_align, [pairs]).get(timeout=120) == expected


def test_the_command_is_installed():
    program = Path(sysconfig.get_path("scripts")) / "rulealign"

    def run(*arguments):
        return subprocess.run([program, *arguments], capture_output=True, text=True)

    assert run("--version").stdout == f"rulealign {rulealign.__version__}\n"
    assert [run("align", "absent").returncode, run("--wrong").returncode] == [1, 2]


@posix_only
def test_ctrl_c_stops_the_command(model):
    model.save("model")
    words = [sys.executable, "-m", "rulealign", "align", "-", "--model", "model"]

    def heed_interrupts():
        # A shell ignores them for a job in the background, and its children inherit that.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(words, preexec_fn=heed_interrupts, **pipes) as child:
        child.stdin.write("car ||| سيارة\n".encode())
        child.stdin.flush()
        assert child.stdout.readline() == b"0-0\n"
        child.send_signal(signal.SIGINT)
        assert child.wait(timeout=60) == 130
