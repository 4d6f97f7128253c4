from support.signals import ecg
from threadpoolctl import threadpool_info, threadpool_limits

from tachogram import find_beats
from tachogram.machine import THREAD_VARIABLES
from tachogram.signals.ecg import chain


def blas_threads():
    return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}


def test_the_chain_holds_blas_to_one_thread_and_gives_the_rest_back(monkeypatch):
    for name in THREAD_VARIABLES:
        monkeypatch.delenv(name, raising=False)
    seen, delineate = [], chain.delineate
    monkeypatch.setattr(
        chain, "delineate", lambda *given: seen.append(blas_threads()) or delineate(*given)
    )
    with threadpool_limits(2):
        find_beats(ecg(duration_s=10)[0], 250)
        assert (seen, blas_threads()) == ([{1}], {2})
