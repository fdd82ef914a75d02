"""Many workers share a pool, against a server that drops, stalls, restarts and forgets logins.

The server runs in another process, on loopback. It prints one line of JSON for each pool, and fails
if a promise is broken. It reads /proc, so it needs Linux.
"""

import argparse
import asyncio
import gc
import json
import logging
import multiprocessing
import os
import random
import re
import ssl
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import trustme

sys.path.insert(0, str(Path(__file__).parents[3] / "generated"))
import epp_bindings as epp
from epp_bindings import domain

WORKERS, SIZE, TIMEOUT, CHECKPOINTS = 32, 8, 1, 4
FAULTS = {"drop": 4, "half an answer": 2, "stall": 1, "forget": 3, "hang up after": 4, "none": 986}
RESTART_EVERY = 700
OUTCOMES = ["none", "created", "2002", "OutcomeUnknown", "NotConnected"]
GREETING = (
    "<greeting><svID>Soak</svID><svDate>2030-01-01T00:00:00Z</svDate><svcMenu><version>1.0</version>"
    f"<lang>en</lang><objURI>{domain.NAMESPACE}</objURI></svcMenu></greeting>"
)


def framed(body):
    xml = f'<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">{body}</epp>'.encode()
    return (len(xml) + 4).to_bytes(4, "big") + xml


def answer(frame, code, data=""):
    ids = re.search("<clTRID>.*</clTRID>", frame)[0] + "<svTRID>SV-1</svTRID>"
    result = f'<result code="{code}"><msg>Text</msg></result>'
    return framed(f"<response>{result}{data}<trID>{ids}</trID></response>")


class Registry:
    """The seed and a command's number decide its fault."""

    def __init__(self, seed, context):
        self.seed, self.context = seed, context
        self.creates, self.events, self.writers = Counter(), Counter(), set()
        self.port, self.restart = 0, asyncio.Event()

    async def listen(self, pipe):
        while True:
            server = await asyncio.start_server(
                self.serve, "127.0.0.1", self.port, ssl=self.context
            )
            if not self.port:
                self.port = server.sockets[0].getsockname()[1]
                pipe.send(self.port)
            await self.restart.wait()
            server.close()
            for writer in self.writers:
                writer.transport.abort()
            self.events["restart"] += 1
            await asyncio.sleep(0.2)
            self.restart.clear()

    async def serve(self, reader, writer):
        self.writers.add(writer)
        with suppress(OSError, EOFError, asyncio.CancelledError):
            await self.converse(reader, writer)
        self.writers.remove(writer)
        writer.close()

    async def converse(self, reader, writer):
        writer.write(framed(GREETING))
        logged_in = False
        while True:
            length = int.from_bytes(await reader.readexactly(4), "big")
            frame = (await reader.readexactly(length - 4)).decode()
            if "<hello" in frame:
                writer.write(framed(GREETING))
                continue
            if not (name := re.search(r">(n(\d+)\.example)<", frame)):
                logged_in = "<login>" in frame
                self.events["login" if logged_in else "logout"] += 1
                writer.write(answer(frame, 1000 if logged_in else 1500))
                continue
            number = int(name[2])
            self.creates[number] += 1
            [fault] = random.Random(f"{self.seed} {number}").choices([*FAULTS], [*FAULTS.values()])
            self.events[fault] += 1
            if number % RESTART_EVERY == RESTART_EVERY // 2:
                self.restart.set()
            logged_in &= fault != "forget"
            data = (
                f'<resData><creData xmlns="{domain.NAMESPACE}"><name>{name[1]}</name>'
                "<crDate>2030-01-01T00:00:00Z</crDate></creData></resData>"
            )
            reply = answer(frame, 1000, data) if logged_in else answer(frame, 2002)
            if fault == "stall":  # The answer comes too late, and must not pass for another.
                await asyncio.sleep(1.2 * TIMEOUT)
            writer.write({"drop": b"", "half an answer": reply[:99]}.get(fault, reply))
            if fault in ("drop", "half an answer", "hang up after"):
                return


def run_registry(seed, authority, pipe):
    async def main():
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        authority.issue_cert("127.0.0.1").configure_cert(context)
        registry = Registry(seed, context)
        listening = asyncio.create_task(registry.listen(pipe))
        await asyncio.to_thread(pipe.recv)
        pipe.send((registry.creates, registry.events))
        listening.cancel()

    asyncio.run(main())


def usage():
    gc.collect()
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return {
        "threads": threading.active_count(),
        "descriptors": len(os.listdir("/proc/self/fd")),
        "blocks": sys.getallocatedblocks(),
        "MiB": round(pages * os.sysconf("SC_PAGE_SIZE") / 2**20, 1),
    }


class Run:
    def __init__(self, commands):
        self.outcomes = bytearray(commands)
        step = -(-commands // CHECKPOINTS)
        self.parts = [iter(range(commands)[at : at + step]) for at in range(0, commands, step)]
        self.usage = []

    def command(self, number):
        return domain.create(f"n{number}.example", auth_info="2fooBAR")

    def note(self, number, result):
        if isinstance(result, epp.EppError):
            outcome = type(result).__name__
        elif result.ok:
            assert result[domain.CreData].name == f"n{number}.example"
            outcome = "created"
        else:
            outcome = str(result.code)
        self.outcomes[number] = OUTCOMES.index(outcome)

    def with_threads(self, settings):
        def work(numbers):
            for number in numbers:
                try:
                    self.note(number, pool.send(self.command(number)))
                except epp.EppError as error:
                    self.note(number, error)

        with epp.Pool(**settings) as pool:
            for part in self.parts:
                threads = [threading.Thread(target=work, args=(part,)) for _ in range(WORKERS)]
                for step in (threading.Thread.start, threading.Thread.join):
                    for thread in threads:
                        step(thread)
                self.usage.append(usage())

    def with_tasks(self, settings):
        async def work(pool, numbers):
            for number in numbers:
                try:
                    self.note(number, await pool.send(self.command(number)))
                except epp.EppError as error:
                    self.note(number, error)

        async def main():
            async with epp.AsyncPool(**settings) as pool:
                for part in self.parts:
                    await asyncio.gather(*(work(pool, part) for _ in range(WORKERS)))
                    self.usage.append(usage())

        asyncio.run(main())


def soak(name, commands, seed):
    authority, context = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(context)
    ours, theirs = multiprocessing.Pipe()
    arguments = seed, authority, theirs
    server = multiprocessing.get_context("fork").Process(target=run_registry, args=arguments)
    server.daemon = True
    server.start()
    settings = {"host": "127.0.0.1", "port": ours.recv(), "context": context, "size": SIZE}
    settings |= {"cl_id": "ClientX", "pw": "foo-BAR2", "timeout": TIMEOUT, "keepalive": 0.1}
    run, before, started = Run(commands), usage(), time.monotonic()
    (run.with_threads if name == "Pool" else run.with_tasks)(settings | {"wait_timeout": 20})
    seconds, after = round(time.monotonic() - started, 1), usage()
    ours.send("stop")
    creates, events = ours.recv()
    server.join()
    outcomes = [OUTCOMES[each] for each in run.outcomes]
    report = {"pool": name, "seconds": seconds, "outcomes": Counter(outcomes), "server": events}
    report |= {key: [each[key] for each in (before, *run.usage, after)] for key in before}
    print(json.dumps(report), flush=True)

    allowed = {"created": [1], "2002": [1], "OutcomeUnknown": [0, 1], "NotConnected": [0]}
    for number, outcome in enumerate(outcomes):
        assert creates[number] in allowed.get(outcome, []), (number, outcome, creates[number])
    for key in ("threads", "descriptors"):
        assert max(report[key]) <= before[key] + 2 * SIZE
        assert after[key] == before[key]
    # In the long run, one object kept for each command would be 15,000 blocks.
    for key, slack in (("blocks", 2000), ("MiB", 8)):
        assert run.usage[-1][key] < run.usage[0][key] + slack


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--commands", type=int, default=20_000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    logging.getLogger("epp_bindings.client").setLevel(logging.ERROR)
    for pool_name in ("Pool", "AsyncPool"):
        soak(pool_name, options.commands, options.seed)
