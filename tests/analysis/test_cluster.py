"""Against a real scheduler and worker processes, all on the loopback address."""

import asyncio
import json
import operator
import pickle
import socket
import subprocess
import sys
import threading
from contextlib import closing
from itertools import islice

import numpy as np
import pytest

import analysis
from analysis import Cancelled, InputError, Progress, cluster
from analysis.batches import batch_cores, map_ordered, using_executor
from analysis.cluster import Cluster, full_address, using_cluster
from projects import load
from tests.cluster_tasks import ROOT, Machines, add, die, identify, meet, refuse


@pytest.fixture(scope="module")
def machines(tmp_path_factory):
    with Machines(tmp_path_factory.mktemp("cluster"), workers=2) as machines:
        yield machines


def outcome(result):
    found = json.loads(json.dumps(result.to_json()))
    del found["summary"]["seconds"]
    return found


CASES = [
    ("izu", "connectivity", {"method": "sample", "trials": 3_000_000}),
    ("ten-node", "strengthen", {"count": 2}),
    ("ten-node", "strengthen", {"evaluation": "sample"}),
    ("izu", "strengthen", {"objective": "tcpai", "count": 1}),
    ("izu", "strengthen", {"objective": "sites", "count": 1}),
    ("izu", "traffic", {}),
    ("izu", "bounds", {"max_states": 300}),
    ("izu", "access", {}),
    ("izu", "restore", {}),
    ("first-drill", "restore", {"strategy": "best", "search_seconds": 600}),
    ("izu", "compare", {"scenarios": 6}),
    ("izu", "estimate", {}),
]


def test_the_cases_cover_every_study():
    assert {study for _, study, _ in CASES} == set(analysis.studies())


@pytest.mark.parametrize(("example", "study", "settings"), CASES)
def test_a_study_gives_the_same_result_as_on_this_computer(machines, monkeypatch, example, study, settings):
    monkeypatch.setattr("analysis.strengthen.connectivity._TASK_STEPS", 1)  # or so small a network sends nothing
    sent, submit = [], Cluster.submit
    monkeypatch.setattr(Cluster, "submit", lambda *args: sent.append(1) or submit(*args))
    project = load(example)
    settings = {**project.settings.get(study, {}), **settings}
    local = analysis.run(project.network(), study, **settings)
    with using_cluster(machines.address):
        remote = analysis.run(project.network(), study, **settings)
    assert outcome(remote) == outcome(local)
    assert bool(sent) == (study != "traffic")


def test_all_the_cores_work_at_once_whatever_this_computer_has(machines, tmp_path):
    with using_cluster(machines.address):
        assert batch_cores(1) == 4
        processes = set(map_ordered(meet, (tmp_path, 4), range(4), 1, Progress()))
    assert processes == {worker.pid for worker in machines.workers}


def test_a_parcel_fetched_again_is_not_unpacked_again():
    parcel = cluster._Parcel(pickle.dumps([1, 2]))
    assert pickle.loads(pickle.dumps(parcel)).value is parcel.value == [1, 2]


def test_shared_data_is_sent_once_and_unpacked_once_on_each_worker(machines, monkeypatch):
    network, sizes = np.arange(100_000), []
    network.flags.writeable = False
    with Cluster(machines.address) as executor, using_executor(executor):
        submit = executor._client.submit

        def measuring(task, *args, **options):
            sizes.extend(len(arg) for arg in args if isinstance(arg, bytes))
            return submit(task, *args, **options)

        monkeypatch.setattr(executor._client, "submit", measuring)
        copies = {copy for n in range(3) for copy in map_ordered(identify, (network, n), range(20), 1, Progress())}
    assert network.nbytes < sum(sizes) < 1.2 * network.nbytes
    assert len(copies) <= 2 and not any(writeable for _, _, writeable in copies)


def test_cancel_drops_the_batches_and_leaves_the_cluster_usable(machines):
    progress, done = Progress(), 0
    with Cluster(machines.address) as executor, using_executor(executor):
        with pytest.raises(Cancelled):
            for _ in map_ordered(add, 1, range(10**9), None, progress):
                done += 1
                progress.cancel.set()
        assert done == 1
        assert list(map_ordered(add, 1, range(3), None, Progress())) == [1, 2, 3]
        machines.wait_until(lambda: not any(executor._client.processing().values()))


def test_dropping_a_batch_spares_one_that_is_being_fetched_with_it(machines, monkeypatch):
    with Cluster(machines.address) as executor:
        client, opened = executor._client, threading.Event()
        fetch = client._gather_remote

        async def held(*args):
            await asyncio.to_thread(opened.wait)
            return await fetch(*args)

        monkeypatch.setattr(client, "_gather_remote", held)
        try:
            dropped, kept = executor.submit(add, 1, 1), executor.submit(add, 1, 2)
            machines.wait_until(lambda: len(client._gather_keys or ()) == 2)
            assert dropped.cancel()
        finally:
            opened.set()
        assert kept.result() == 3
        assert executor.submit(add, 1, 3).result() == 4


def test_rounds_that_are_left_early_never_harm_the_next(machines):
    with using_cluster(machines.address):
        for n in range(40):
            with closing(map_ordered(operator.add, n, range(10**9), None, Progress())) as answers:
                assert list(islice(answers, n % 5 + 1)) == list(range(n, n + n % 5 + 1))


def test_an_error_in_a_batch_arrives_as_itself(machines):
    with using_cluster(machines.address), pytest.raises(InputError, match="no such road"):
        list(map_ordered(refuse, "no such road", range(3), None, Progress()))


def test_the_command_line_takes_an_address(machines):
    command = [sys.executable, "main.py", "run", "ten-node", "connectivity", "--method", "sample", "--json"]
    local, remote = (
        subprocess.run(command + more, cwd=ROOT, capture_output=True, text=True, check=True)
        for more in ([], ["--cluster", machines.address])
    )
    assert json.loads(remote.stdout)["tables"] == json.loads(local.stdout)["tables"]
    assert remote.stderr == local.stderr


def test_killed_workers_lose_nothing_and_a_lost_scheduler_is_explained(tmp_path):
    with Machines(tmp_path, workers=2) as machines, using_cluster(machines.address):
        answers = []
        for answer in map_ordered(add, 1000, range(150), None, Progress()):
            answers.append(answer)
            if len(answers) in (10, 60):
                machines.workers.pop().kill()
                if not machines.workers:  # nor is any copy of the shared data left
                    machines.add_worker()
        assert answers == list(range(1000, 1150))
        with pytest.raises(InputError, match="was lost"):
            for _ in map_ordered(add, 0, range(10**9), None, Progress()):
                machines.scheduler.kill()


def test_no_workers_another_version_and_a_deadly_batch_are_explained(tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES", "0")
    with Machines(tmp_path, workers=0) as machines:
        with monkeypatch.context() as patch, pytest.raises(InputError, match="has no workers"):
            patch.setattr(cluster, "_CONNECT_SECONDS", 2.0)
            Cluster(machines.address)
        machines.add_worker()
        with using_cluster(machines.address):
            with pytest.raises(InputError, match="more memory"):
                list(map_ordered(die, None, [0], None, Progress()))
            machines.add_worker("import resources; resources.VERSION = '0.0.1'")
            with pytest.raises(InputError, match=r"cluster has 0\.0\.1"):
                list(map_ordered(add, 0, [0], None, Progress()))
        with pytest.raises(InputError, match=r"has QuakeRoad .*, but the cluster has 0\.0\.1 .* at tcp://127"):
            Cluster(machines.address)
        machines.workers.pop().kill()
        machines.add_worker("import sys; sys.modules['analysis'] = None")
        with pytest.raises(InputError, match="not installed at tcp://127"):
            Cluster(machines.address)


@pytest.mark.parametrize("silent", [False, True])
def test_an_unreachable_scheduler_is_explained(monkeypatch, silent):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        if silent:  # something answers, but it is not Dask
            closed.listen()
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        with pytest.raises(InputError, match=f"No Dask scheduler could be reached at tcp://{address}"):
            Cluster(address)


def test_the_missing_extra_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="cluster extra"):
        Cluster("scheduler.invalid")


@pytest.mark.parametrize(
    ("typed", "address"),
    [(" head ", "tcp://head:8786"), ("tls://head:9/", "tls://head:9"), ("[::1]:9", "tcp://[::1]:9")],
)
def test_an_address_is_completed(typed, address):
    assert full_address(typed) == address


@pytest.mark.parametrize("typed", [" ", "http://head:8787/status", "head:port", "head:99999", "two words", "tcp://"])
def test_what_is_no_address_is_refused(typed):
    with pytest.raises(InputError, match="tcp://HOST:PORT"):
        full_address(typed)
