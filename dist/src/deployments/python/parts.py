"""Sets up one kind of deployment, and runs its tests. Started by scripts/test-deployments."""

import argparse
import os
import re
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from programs import conf, free_port, spark_program, standalone_cluster, started, succeeds

HERE = Path(__file__).resolve().parent
SHARED = HERE.parents[1] / "test" / "python"
GLASSBOX = "dev.glassbox.GlassboxExtension"
COMMON = {
    "spark.ui.enabled": False,
    "spark.ui.showConsoleProgress": False,
    "spark.sql.shuffle.partitions": 2,
    "spark.sql.debug.maxToStringFields": 1000,
    "spark.sql.maxMetadataStringLength": 1000,
}
KRYO = {
    "spark.serializer": "org.apache.spark.serializer.KryoSerializer",
    "spark.kryo.registrationRequired": True,
    # Stock Spark sends these of its own classes without having registered them.
    "spark.kryo.classesToRegister": ",".join(
        [
            *(f"org.apache.spark.sql.types.{name}Type$" for name in ("Timestamp", "Date", "Long")),
            "org.apache.spark.sql.execution.columnar.DefaultCachedBatch",
            "org.apache.spark.sql.catalyst.expressions.GenericInternalRow",
            "[Lorg.apache.spark.sql.catalyst.InternalRow;",
            "org.apache.spark.unsafe.types.UTF8String",
            "scala.reflect.ClassTag$GenericClassTag",
            "java.lang.Class",
        ]
    ),
}


@dataclass
class Deployment:
    """Each public method is a part, and tells of each of its runs whether that passed."""

    jar: Path
    application: Path
    libraries: list[str]
    name_parts: list[str]
    folder: Path

    def cluster(self) -> Iterator[bool]:
        with standalone_cluster(self.folder, cores=3, zone="Pacific/Pago_Pago") as (url, worker):
            two_executors = {
                "spark.master": url,
                "spark.executor.cores": 1,
                "spark.cores.max": 2,
                "spark.scheduler.minRegisteredResourcesRatio": 1,
                "spark.scheduler.maxRegisteredResourcesWaitingTime": "600s",
                "spark.sql.extensions": GLASSBOX,
            }
            turkish = {
                "spark.jars": f"{self.application},{self.jar}",
                "spark.executorEnv.TZ": "Pacific/Kiritimati",
                "spark.executor.extraJavaOptions": _locale(
                    "tr", "TR", "-Duser.timezone=Asia/Kabul"
                ),
            }
            # Here Glassbox must send its own jar, and only the worker knows the executors' zone.
            thai = {
                "spark.driver.extraClassPath": self.jar,
                "spark.executor.extraJavaOptions": _locale("th", "TH"),
                **KRYO,
            }
            for title, settings in [("client mode", turkish), ("client mode, Kryo", thai)]:
                environment = {"TZ": "Europe/Berlin", "WORKER_PID": worker}
                yield self._suite(title, ["test_cluster"], two_executors | settings, environment)
            if not self.name_parts:
                yield self._in_cluster_mode("cluster mode", two_executors)
                yield self._in_cluster_mode("cluster mode, Kryo", two_executors | KRYO)

    def _in_cluster_mode(self, title: str, settings: Mapping[str, object]) -> bool:
        """A standalone cluster takes no Python application in this mode."""
        waiting = {
            "spark.master.rest.enabled": False,
            "spark.standalone.submit.waitAppCompletion": True,
            "spark.jars": self.jar,
            # The worker does not give a driver what Spark's launcher would, and Kryo needs it.
            "spark.driver.extraJavaOptions": os.environ["JAVA_OPTIONS_OF_SPARK"],
        }
        command = [spark_program("spark-submit"), *conf({**COMMON, **settings, **waiting})]
        command += ["--deploy-mode", "cluster", "--class", "dev.glassbox.it.Application"]
        has_ended = succeeds([*command, self.application], self._log(title), {})
        output = max(self.folder.glob("work/driver-*/stdout")).read_text()
        print(output, end="")
        expected = r"on: compiled=(true,?)+ executors=2\noff: compiled=(false,?)+\nsame: true\n"
        return has_ended and re.fullmatch(expected, output) is not None

    def connect(self) -> Iterator[bool]:
        port = free_port()
        with standalone_cluster(self.folder, cores=2, zone="UTC") as (url, _):
            settings = {
                "spark.master": url,
                "spark.connect.grpc.binding.address": "127.0.0.1",
                "spark.connect.grpc.binding.port": port,
                "spark.sql.extensions": GLASSBOX,
                "spark.jars": self.jar,
                "spark.driver.extraClassPath": os.pathsep.join(self.libraries),
                "spark.executor.extraClassPath": os.pathsep.join(self.libraries),
            }
            command = [spark_program("spark-submit"), *conf(COMMON | settings), "--class"]
            command += ["org.apache.spark.sql.connect.service.SparkConnectServer", "spark-internal"]
            with started(command, self._log("server"), {"TZ": "UTC"}) as server:
                server.await_text("Spark Connect server started")
                pyspark = Path(os.environ["SPARK_HOME"], "python", "lib").glob("*.zip")
                environment = {
                    "PYTHONPATH": os.pathsep.join(map(str, pyspark)),
                    "CONNECT_URL": f"sc://127.0.0.1:{port}",
                    "APPLICATION_JAR": self.application,
                }
                client = [sys.executable, *self._tests(["test_connect"])]
                yield succeeds(client, self._log("clients"), environment)

    def storage(self) -> Iterator[bool]:
        metastore = f"jdbc:derby:{self.folder}/data/metastore;create=true"
        hive = {
            "spark.sql.catalogImplementation": "hive",
            "spark.hadoop.javax.jdo.option.ConnectionURL": metastore,
        }
        events = self.folder / "events"
        events.mkdir()
        logged = {
            "spark.eventLog.enabled": True,
            "spark.eventLog.compress": False,
            "spark.eventLog.dir": events,
        }
        with_jar = hive | logged | self._with_glassbox()
        yield self._suite("before the jar", ["test_storage.Before"], {})
        yield self._suite("with the jar", ["test_storage.During"], with_jar)
        yield self._suite("after the jar", ["test_storage.After"], hive)

    def load(self) -> Iterator[bool]:
        # Spark's own history of queries would grow for longer than the test runs.
        kept = ["sql.ui.retainedExecutions", "ui.retainedJobs", "ui.retainedStages"]
        settings = self._with_glassbox() | {f"spark.{name}": 4 for name in kept}
        yield self._suite("one driver", ["test_threads", "test_memory"], settings)

    def extensions(self) -> Iterator[bool]:
        # The other way round, these two break each other's errors, and on 3.5 Delta's UPDATE.
        others = [
            "io.delta.sql.DeltaSparkSessionExtension",
            "org.apache.iceberg.spark.extensions.IcebergSparkSessionExtensions",
        ]
        catalogs = {
            "spark.jars": ",".join(map(str, [self.application, self.jar, *self.libraries])),
            "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
            "spark.sql.catalog.ice": "org.apache.iceberg.spark.SparkCatalog",
            "spark.sql.catalog.ice.type": "hadoop",
            "spark.databricks.delta.snapshotPartitions": 1,
        }
        for title, order, changes in [
            ("last", [*others, GLASSBOX], "CopyOnWrite"),
            ("first", [GLASSBOX, *others], "MergeOnRead"),
        ]:
            settings = catalogs | {
                "spark.sql.extensions": ",".join(order),
                "spark.sql.catalog.ice.warehouse": self.folder / title,
            }
            tests = [f"test_extensions.{name}" for name in ("Together", changes)]
            yield self._suite(f"our extension {title}", tests, settings)

    def queries(self) -> Iterator[bool]:
        yield self._suite("random queries", ["test_queries"], self._with_glassbox())

    def _with_glassbox(self) -> dict[str, object]:
        return {"spark.jars": f"{self.application},{self.jar}", "spark.sql.extensions": GLASSBOX}

    def _suite(
        self,
        title: str,
        tests: Sequence[str],
        settings: Mapping[str, object],
        environment: Mapping[str, object] | None = None,
    ) -> bool:
        defaults = {
            "spark.master": "local[2]",
            "spark.jars": self.application,
            "spark.driver.memory": "2g",
            "spark.driver.defaultJavaOptions": (
                f"-ea -Dlog4j2.configurationFile={SHARED / 'log4j2.properties'}"
            ),
        }
        command = [spark_program("spark-submit"), *conf({**COMMON, **defaults, **settings})]
        return succeeds([*command, *self._tests(tests)], self._log(title), environment or {})

    def _tests(self, tests: Sequence[str]) -> list[object]:
        return [HERE / "suite.py", *(f"-k{part}" for part in self.name_parts), *tests]

    def _log(self, title: str) -> Path:
        print(f"-- {title}", flush=True)
        return self.folder / f"{title}.log"


def _locale(language: str, country: str, more: str = "") -> str:
    return f"-Duser.language={language} -Duser.country={country} {more}"


def main() -> bool:
    parser = argparse.ArgumentParser()
    for option in ("--jar", "--application", "--libraries"):
        parser.add_argument(option, required=True)
    parser.add_argument("part")
    parser.add_argument("name_parts", nargs="*")
    given = parser.parse_args()
    # The servers are ended on the way out.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    # A test searches what is written here for the project's name, so the path must not hold it.
    folder = Path(tempfile.mkdtemp(prefix=f"deployment-{given.part}-"))
    jars = Path(given.jar), Path(given.application), given.libraries.splitlines()
    deployment = Deployment(*jars, given.name_parts, folder)
    has_passed = False
    try:
        has_passed = all(list(getattr(deployment, given.part)()))
    finally:
        if has_passed:
            shutil.rmtree(folder)
        else:
            print(f"The logs are in {folder}")
    return has_passed


if __name__ == "__main__":
    sys.exit(not main())
