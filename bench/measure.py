"""Runs the product, the baseline and JMH, and measures them. Memory is read from Linux's /proc."""
import json
import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterator

BENCH = Path(__file__).resolve().parent
REGULUS = str(BENCH.parent / "regulus")
Row = dict[str, Any]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def rows(path: Path) -> Iterator[Row]:
    with path.open(encoding="utf-8") as lines:
        yield from map(json.loads, lines)


def write(path: Path, catalog: Iterator[Row]) -> Path:
    with path.open("w", encoding="utf-8") as out:
        out.writelines(json.dumps(row) + "\n" for row in catalog)
    return path


def translated(row: Row, copy: int) -> Row:
    """Each copy of a surface is moved to another point of a grid, so no two rows are equal."""
    offsets = {"x": copy % 17 - 8, "y": copy // 17 % 17 - 8, "z": copy // 289 - 8}
    moved = {**row, "id": f"{row['id']}-{copy}"}
    moved["expect"] = {key: value for key, value in row["expect"].items() if key != "digits"}
    if "equation" in row:
        moved["equation"] = row["equation"].translate({ord(v): f"({v}{n:+})" for v, n in offsets.items()})
    else:
        moved.update({v: f"{row[v]}{n:+}" for v, n in offsets.items()})
    return moved


def resident(pid: int) -> float:
    """The megabytes that a process and its descendants hold."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = [c for task in Path(f"/proc/{pid}/task").iterdir() for c in (task / "children").read_text().split()]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(resident(int(child)) for child in children)


def classify(catalog: Path, results: Path, *options: str) -> Run:
    """Times a whole command, and demands every row's expected result."""
    start, peak = time.monotonic(), 0.0
    process = subprocess.Popen([REGULUS, "classify", catalog, "--out", results, *options], stderr=subprocess.DEVNULL)
    while process.poll() is None:
        peak = max(peak, resident(process.pid))
        pause = time.monotonic() + 0.25
        while process.poll() is None and time.monotonic() < pause:
            time.sleep(0.01)
    seconds = time.monotonic() - start
    if process.returncode:
        sys.exit(f"classify {catalog.name} exited with {process.returncode}")
    for row, result in zip(rows(catalog), rows(results), strict=True):
        expect = row["expect"]
        text = " ".join(result.get("parametrization", []))
        right = all(result.get(key) == expect[key] for key in expect.keys() - {"digits", "overQ"})
        right &= not (expect.get("overQ") and "sqrt" in text)
        if "digits" in expect:
            right &= not re.search(rf"\d{{{2 * expect['digits'] + 5}}}", text)
        if not right:
            sys.exit(f"{row['id']} is wrong: {result}")
    return Run(seconds, peak)


def broker() -> float:
    """The seconds in which the embedded broker starts and stops."""
    start = time.monotonic()
    with subprocess.Popen([REGULUS, "broker", "--port", "0"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        if not (process.stdout and process.stdout.readline()):
            sys.exit("the broker did not start")
        process.terminate()
    return time.monotonic() - start


def baseline(catalog: Path, limit: int) -> dict[str, float]:
    """Singular's seconds for each row that it finishes."""
    if not shutil.which("Singular"):
        sys.exit("the baseline needs Singular: on Debian, singular-ui, singular-modules and singular-data")
    out = subprocess.check_output([sys.executable, BENCH / "singular-baseline", catalog, str(limit)], text=True)
    return {line["id"]: line["seconds"] for line in map(json.loads, out.splitlines()) if line.get("seconds") is not None}


def jmh(scratch: Path, benchmark: str, warmups: int, **parameters: str) -> list[tuple[str, dict[str, str], float]]:
    """Each benchmark's name, parameters and mean milliseconds. One that fails is left out."""
    classpath = os.pathsep.join(["target/classes", (BENCH / "target" / "classpath").read_text()])
    report = scratch / "jmh.json"
    options = f"-f 1 -wi {warmups} -w 1s -i 3 -r 1s -jvmArgs -XX:+UseSerialGC -rf json -rff".split()
    given = [word for name, values in parameters.items() for word in ("-p", f"{name}={values}")]
    command = ["java", "-cp", classpath, "org.openjdk.jmh.Main", benchmark, *given, *options, str(report)]
    subprocess.run(command, cwd=BENCH, check=True, stdout=subprocess.DEVNULL)
    return [
        (entry["benchmark"].rsplit(".")[-1], entry["params"], entry["primaryMetric"]["score"])
        for entry in json.loads(report.read_text())
    ]
