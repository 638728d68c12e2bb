"""Two users of one Connect server, whose code has the same names. The clients have none of ours."""

import importlib.util
import os
import subprocess
import sys
import unittest
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from programs import TIME_LIMIT_SECONDS, spark_program
from pyspark.sql import SparkSession
from pyspark.sql.functions import udf

URL = os.environ["CONNECT_URL"]

# Both replay on some rows, so the executor must find the user's own code as well.
RULE = """
public class Rule implements org.apache.spark.sql.api.java.UDF1<Long, Long> {
  private static final long[] TABLE = {FACTOR, FACTOR};
  public Long call(Long n) {
    try {
      n += 0 / (9 - n % 10);
    } catch (ArithmeticException e) {
      Thread.yield();
    }
    return n * TABLE[(int) (n & 1)];
  }
}
"""
MODULE = """
def score(n):
    return n * (2**62 if n % 10 == 9 else 1) * FACTOR // (2**62 if n % 10 == 9 else 1)
"""


class User:
    """Every function of theirs multiplies by their factor."""

    def __init__(self, factor: int) -> None:
        self.factor = factor
        self.spark: Any = SparkSession.builder.remote(URL).create()
        self.folder = Path(f"user-{factor}").resolve()
        self.folder.mkdir()
        self.write("Rule.java", RULE)
        jars = Path(os.environ["SPARK_HOME"], "jars", "*")
        compiler = ["javac", "-proc:none", "-cp", str(jars), "Rule.java"]
        subprocess.run(compiler, cwd=self.folder, check=True)

    def upload_class(self) -> None:
        self.spark.addArtifacts(self._archive("rules.jar", self.folder / "Rule.class"))

    def upload_module(self, name: str, zipped: bool = False) -> Any:
        file = self.write(f"{name}.py", MODULE)
        self.spark.addArtifacts(
            self._archive("rules.zip", file) if zipped else str(file), pyfile=True
        )
        specification: Any = importlib.util.spec_from_file_location(name, file)
        # A function is pickled by its name only if that leads back to it.
        sys.modules[name] = importlib.util.module_from_spec(specification)
        specification.loader.exec_module(sys.modules[name])
        return sys.modules[name]

    def register(self, name: str, function: Any) -> None:
        self.spark.udf.register(name, udf(function, "long", useArrow=False))

    def calls(self, sql: str) -> list[Any]:
        return list(self.spark.sql(f"EXPLAIN UDFS {sql}").collect())

    @contextmanager
    def setting(self, key: str, value: str) -> Iterator[None]:
        self.spark.conf.set(key, value)
        try:
            yield
        finally:
            self.spark.conf.unset(key)

    def write(self, name: str, source: str) -> Path:
        (self.folder / name).write_text(source.replace("FACTOR", str(self.factor)))
        return self.folder / name

    def _archive(self, name: str, file: Path) -> str:
        with zipfile.ZipFile(self.folder / name, "w") as archive:
            archive.write(file, file.name)
        return str(self.folder / name)


USERS = ANN, BOB = User(3), User(5)


def query_of(function: str) -> str:
    return f"SELECT {function}(id) FROM range(0, 40, 1, 2)"


class Connect(unittest.TestCase):
    def assert_own(self, function: str, status: str = "compiled") -> None:
        """Each user gets their own rows, also after the other has run the same query."""
        sql = query_of(function)
        for user in (ANN, BOB, ANN):
            rows = user.spark.sql(sql).collect()
            with user.setting("spark.glassbox.enabled", "false"):
                self.assertEqual(rows, user.spark.sql(sql).collect())
            self.assertEqual([row[0] for row in rows], [n * user.factor for n in range(40)])
            (call,) = user.calls(sql)
            self.assertEqual(call.status, status, call)

    def test_closures(self) -> None:
        for user in USERS:
            user.register("closure", (lambda k: lambda n: n * 2**60 * k // 2**60)(user.factor))
        self.assert_own("closure")

    def test_classes_of_one_name(self) -> None:
        for user in USERS:
            user.upload_class()
            user.spark.udf.registerJavaFunction("rule", "Rule", "long")
        self.assert_own("rule")

    def test_modules_of_one_name(self) -> None:
        for name, zipped in [("loose", False), ("zipped", True)]:
            for user in USERS:
                user.register(name, user.upload_module(name, zipped).score)
            self.assert_own(name, "original")
            self.assertRegex(ANN.calls(query_of(name))[0].reason, "importing modules is turned off")
            allowed = "spark.glassbox.python.importModules", "true"
            with ANN.setting(*allowed), BOB.setting(*allowed):
                self.assert_own(name)

    def test_a_module_that_hides_a_standard_one_does_so_for_its_user(self) -> None:
        def middle(n: int) -> int:
            import statistics

            return int(statistics.median([0, n, 100]))

        ANN.spark.addArtifacts(ANN.write("statistics.py", "").as_posix(), pyfile=True)
        statuses = []
        for user in USERS:
            user.register("middle", middle)
            statuses += [call.status for call in user.calls(query_of("middle"))]
        self.assertEqual(statuses, ["original", "compiled"])

    def test_functions_and_settings_are_private(self) -> None:
        ANN.register("private", lambda n: n + 1)
        self.assertEqual([call.name for call in ANN.calls(query_of("private"))], ["private"])
        with self.assertRaisesRegex(Exception, "UNRESOLVED_ROUTINE"):
            BOB.calls(query_of("private"))
        with BOB.setting("spark.glassbox.enabled", "false"):
            self.assertEqual(ANN.calls(query_of("private"))[0].status, "compiled")

    def test_a_data_frame_is_explained(self) -> None:
        frame = ANN.spark.range(5).select(udf(lambda n: n * n, "long", useArrow=False)("id"))
        frame.createOrReplaceTempView("squares")
        explained = ANN.calls("SELECT * FROM squares")
        self.assertEqual([call.status for call in explained], ["compiled"])
        if ANN.spark.version >= "4":
            direct = ANN.spark.sql("EXPLAIN UDFS SELECT * FROM {df}", df=frame)
            self.assertEqual(direct.collect(), explained)

    def test_statistics_are_private(self) -> None:
        def counted(user: User) -> list[tuple[str, int]]:
            rows = user.spark.sql("SHOW UDF STATS").collect()
            return sorted((row.name, row.fast_rows) for row in rows if "counted" in row.name)

        for user in USERS:
            for name in ("counted", f"counted_{user.factor}"):
                user.register(name, lambda n: n * n)
                user.spark.sql(f"SELECT {name}(id) FROM range({user.factor})").collect()
        for user in USERS:
            own = [("counted", user.factor), (f"counted_{user.factor}", user.factor)]
            self.assertEqual(counted(user), own)
        newcomer = SparkSession.builder.remote(URL).create()
        self.assertEqual(newcomer.sql("SHOW UDF STATS").collect(), [])

    def test_a_failing_row_shows_its_traceback(self) -> None:
        ANN.register("inverse", lambda n: 100 // n)
        self.assertEqual(ANN.calls(query_of("inverse"))[0].status, "compiled")
        with self.assertRaisesRegex(Exception, "ZeroDivisionError"):
            ANN.spark.sql(query_of("inverse")).collect()

    @unittest.skipIf(ANN.spark.version < "4", "Spark 3.5 comes without the Scala client")
    def test_scala_clients(self) -> None:
        jar = os.environ["APPLICATION_JAR"]
        command = [spark_program("spark-submit"), "--remote", URL, "--class"]
        command += ["dev.glassbox.deployments.connect.Client", jar, URL, jar]
        command += [str(user.folder) for user in USERS]
        output = subprocess.check_output(command, text=True, timeout=TIME_LIMIT_SECONDS)
        expected = [f"first=1:{user.factor**2} same=true translated=3" for user in USERS]
        self.assertEqual(output.splitlines(), expected)
