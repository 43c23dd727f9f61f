"""Runs deploy/ without containers: monitoring.py REGULUS SCRATCH, from the project's root.

The worker and the check get the arguments in their Kubernetes manifests, and Prometheus its
configuration, with only the addresses and folders changed.
"""

import contextlib
import json
import re
import subprocess
import sys
import time
import urllib.parse
import urllib.request
from pathlib import Path

import yaml

REGULUS, SCRATCH = sys.argv[1], Path(sys.argv[2])
DEPLOY = Path("deploy").resolve()
RULES = DEPLOY / "prometheus/alerts.yml"
servers = contextlib.ExitStack()


def eventually(what, probe):
    """Returns the probe's first true value."""
    deadline = time.monotonic() + 120
    while time.monotonic() < deadline:
        with contextlib.suppress(OSError):
            if value := probe():
                return value
        time.sleep(0.3)
    for log in SCRATCH.glob("*.log"):
        print(f"-- {log.name}\n{log.read_text()[-3000:]}", file=sys.stderr)
    sys.exit(f"waited in vain for {what}")


def serve(name, announcement, *command):
    """Starts a server that takes a free port, and returns the address that it announces."""
    log = SCRATCH / f"{name}.log"
    with log.open("w") as output:
        process = servers.enter_context(subprocess.Popen(command, stdout=output, stderr=output))
    servers.callback(process.terminate)
    pattern = re.compile(announcement + r"(127\.0\.0\.1:[1-9]\d*)\D", re.MULTILINE)
    return eventually(name, lambda: pattern.search(log.read_text()))[1]


def get(address, path):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"http://{address}{path}", timeout=30) as response:
        return response.read()


def values(prometheus, expression):
    answer = get(prometheus, "/api/v1/query?" + urllib.parse.urlencode({"query": expression}))
    found = [series["value"][1] for series in json.loads(answer)["data"]["result"]]
    return [float(value) for value in found if value != "NaN"]


def container(manifest):
    spec = next(yaml.safe_load_all((DEPLOY / "kubernetes" / manifest).read_text()))["spec"]
    if "jobTemplate" in spec:
        spec = spec["jobTemplate"]["spec"]
    return spec["template"]["spec"]["containers"][0]


def command(manifest, broker, changes):
    """The manifest's command, with each of the changes made."""
    text = "\n".join(container(manifest)["args"])
    for old, new in changes.items():
        assert old in text, f"{manifest} no longer has {old}"
        text = text.replace(old, new)
    return [REGULUS, *text.split("\n"), "--bootstrap-servers", broker]


def start_worker(broker):
    arguments = command("worker.yaml", broker, {"0.0.0.0": "127.0.0.1", "9464": "0"})
    worker = serve("worker", "metrics at http://", *arguments)
    for probe in ("startupProbe", "livenessProbe", "readinessProbe"):
        path = container("worker.yaml")[probe]["httpGet"]["path"]
        eventually(probe, lambda: get(worker, path))
    return worker


def start_prometheus(targets):
    config = yaml.safe_load((DEPLOY / "prometheus/prometheus.yml").read_text())
    config["global"] = {"scrape_interval": "2s", "evaluation_interval": "2s"}
    config["rule_files"] = [str(RULES)]
    for job in config["scrape_configs"]:
        job.pop("dns_sd_configs", None)
        job["static_configs"] = [{"targets": [targets[job["job_name"]]]}]
    (SCRATCH / "prometheus.yml").write_text(yaml.safe_dump(config))
    return serve(
        "prometheus",
        "address=",
        "prometheus",
        "--web.listen-address=127.0.0.1:0",
        f"--config.file={SCRATCH}/prometheus.yml",
        f"--storage.tsdb.path={SCRATCH}/series",
    )


def dashboard_queries():
    for panel in json.loads((DEPLOY / "grafana/dashboard.json").read_text())["panels"]:
        for target in panel.get("targets", []):
            yield re.sub(r"\$__(rate_interval|range)", "10m", target["expr"])


def selectors(expression):
    """Each metric with its labels: an alert on a misspelt one would never fire."""
    return re.findall(r"\b(?:up\b|(?:regulus|kafka|jvm)_\w+)(?:\{[^}]*\})?", expression)


with servers:
    broker = serve("broker", "^", REGULUS, "broker", "--port", "0")
    gateway = serve(
        "pushgateway",
        "address=",
        "prometheus-pushgateway",
        "--web.listen-address=127.0.0.1:0",
        "--persistence.file=",
    )
    worker = start_worker(broker)
    prometheus = start_prometheus({"regulus": worker, "pushgateway": gateway})

    def await_sum(metric, total):
        eventually(f"{metric} = {total}", lambda: values(prometheus, f"sum({metric})") == [total])

    await_sum("regulus_rows_finished_total", 0)
    places = {"/data/": f"{SCRATCH}/", "/opt/regulus/": "", "pushgateway:9091": gateway}
    subprocess.run(command("check.yaml", broker, places), check=True, timeout=300)
    rows = len((SCRATCH / "last.jsonl").read_text().splitlines())
    await_sum("regulus_rows_finished_total", rows)
    await_sum("regulus_check_rows", rows)
    await_sum("regulus_lag", 0)

    queries = list(dashboard_queries())
    groups = yaml.safe_load(RULES.read_text())["groups"]
    alerts = [rule["expr"] for group in groups for rule in group["rules"]]
    used = {selector for expression in queries + alerts for selector in selectors(expression)}
    empty = [query for query in queries + sorted(used) if not values(prometheus, query)]
    if empty:
        sys.exit("no data for:\n" + "\n".join(empty))
    eventually(
        "every alert's condition to be false on a healthy system",
        lambda: not any(values(prometheus, alert) for alert in alerts),
    )
    print(f"{len(queries)} queries and {len(used)} selectors have data; {len(alerts)} alerts are quiet")
