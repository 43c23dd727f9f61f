#!/usr/bin/env python3
"""Submits one equation to a Regulus cluster and prints its result as JSON.

    classify.py HOST:PORT EQUATION [TOPIC_PREFIX]

Needs the packages avro and confluent-kafka. docs/protocol.md describes what it does.
"""
import io
import json
import sys
import time
import uuid
from pathlib import Path

import avro.io
import avro.schema
from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition

FORMATS = Path(__file__).resolve().parents[2] / "schemas" / "formats"
PATIENCE = 90  # seconds


def load(path):
    return avro.schema.parse(path.read_text(encoding="utf-8"))


def header(schema):
    """The ten bytes that open a message: C3 01 and the schema's CRC-64-AVRO fingerprint."""
    fingerprint = polynomial = 0xC15D213AA4D7A795
    for byte in schema.canonical_form.encode():
        fingerprint ^= byte
        for _ in range(8):
            fingerprint = fingerprint >> 1 ^ (polynomial if fingerprint & 1 else 0)
    return b"\xc3\x01" + fingerprint.to_bytes(8, "little")


def encode_job(job):
    schema = load(FORMATS / "1" / "Job.avsc")
    body = io.BytesIO()
    avro.io.DatumWriter(schema).write(job, avro.io.BinaryEncoder(body))
    return header(schema) + body.getvalue()


def decode_result(message):
    for schema in map(load, FORMATS.glob("*/Result.avsc")):
        if message[:10] == header(schema):
            return avro.io.DatumReader(schema).read(avro.io.BinaryDecoder(io.BytesIO(message[10:])))
    sys.exit(f"the result's schema is not under {FORMATS}; take that folder from the workers' release")


def follow(servers, topic):
    """A reader of all that is committed to the topic from now on."""
    consumer = Consumer({
        "bootstrap.servers": servers,
        "group.id": topic + ".python",  # The library wants one; it is never joined.
        "enable.auto.commit": False,
        "isolation.level": "read_committed",
    })
    partitions = consumer.list_topics(topic, timeout=10).topics[topic].partitions
    if not partitions:
        sys.exit(f"there is no topic {topic}; start a worker first")
    ends = {n: consumer.get_watermark_offsets(TopicPartition(topic, n), timeout=10)[1] for n in partitions}
    consumer.assign([TopicPartition(topic, n, end) for n, end in ends.items()])
    return consumer


def publish(servers, topic, key, value):
    def delivered(error, _message):
        if error:
            raise KafkaException(error)

    producer = Producer({"bootstrap.servers": servers, "enable.idempotence": True, "message.timeout.ms": 30000})
    producer.produce(topic, key=key, value=value, on_delivery=delivered)
    producer.flush()


def classify(servers, equation, prefix="regulus"):
    run = f"python-{uuid.uuid4()}"
    key = f"{run}/0".encode()
    job = {
        "run": run,
        "sequence": 0,
        "id": equation,
        "row": {"equation": equation},
        "options": {"representations": [], "timeoutMillis": 60000},
    }
    consumer = follow(servers, prefix + ".results")
    try:
        publish(servers, prefix + ".jobs", key, encode_job(job))
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            message = consumer.poll(1)
            if message is not None and not message.error() and message.key() == key:
                return decode_result(message.value())
    finally:
        consumer.close()
    sys.exit(f"no result after {PATIENCE} s; is a worker serving every stage?")


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    try:
        answer = classify(*sys.argv[1:])["classification"]
    except KafkaException as error:
        sys.exit(f"Kafka at {sys.argv[1]}: {error.args[0].str()}")
    print(json.dumps({field: value for field, value in answer.items() if value is not None}))
