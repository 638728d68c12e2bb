"""Random queries, against stock Spark. QUERIES_SEED is the first seed, and QUERIES_COUNT how many.

Every relation has the columns a, b and s, and its rows are determined but for their order. In a
template, each `<name>` is drawn from that list, `<name1>` is drawn once for the whole template,
and `@` is a language.
"""

import os
import random
import re
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from pyspark.sql import DataFrame
from pyspark.sql.functions import expr, udf
from support import IS_SPARK_4_1, Outcome, SparkTest, context, numbers, setting, spark

FUNCTIONS: dict[str, tuple[Callable[..., Any], str]] = {
    "same": (lambda n: n, "long"),
    "next": (lambda n: None if n is None else n + 1, "long"),
    "low": (lambda n: 0 if n is None else n & 3, "long"),
    "folded": (lambda n: 2 if n is None else sum(map(int, str(abs(n) * 7))), "long"),
    "replaying": (lambda n: n and n * (2**62 if n % 5 == 4 else 3) % 11, "long"),
    "opaque": (lambda n: n % 6 if os.getpid() and n else n, "long"),
    "inverse": (lambda n: None if n is None else 12 // n, "long"),
    "size": (lambda s: None if s is None else len(s), "long"),
    "label": (lambda n: "none" if n is None else f"k{n % 4}", "string"),
    "turned": (lambda s: s and s[::-1], "string"),
    "is_small": (lambda n: n is not None and n < 5, "boolean"),
    "is_unknown_or_big": (lambda n: n is None or n > 3, "boolean"),
    "is_first": (lambda s: s is not None and s.startswith("k1"), "boolean"),
    "field": (lambda pair: -1 if pair is None else pair.x, "long"),
}
# A bar parts the choices, and one that is repeated is more likely.
GRAMMAR = {
    "stored": "plain | parted | bucketed | cached",
    "table": """SELECT a, b, s FROM <stored> | SELECT a, b, s FROM <stored>
        | SELECT a, b, s FROM <stored> | SELECT a, @field(pair) b, s FROM <stored>
        | SELECT id a, id & 3 b, concat('k', id) s FROM range(0, 9, 1, 2)""",
    "f": "@same | @same | @next | @next | @low | @low | @folded | @folded | @replaying | @opaque",
    "column": "a | b",
    "call": "<f>(<column>) | <f>(<column>) | <f>(<column>) | <f>(<number>) | @size(<text>)",
    "number": """a | b | <call> | <call> | <call> | <call> + b | coalesce(<call>, 1)
        | if(<test>, <call>, a) | if(a = 0, 0, scala_inverse(a))""",
    "text": "s | s | @label(<column>) | @turned(s) | @label(<number>)",
    "test": """@is_small(<column>) | @is_unknown_or_big(<column>) | @is_first(s) | a > 1
        | <call> > 2 | <call> IN (1, 2, 4) | <call> IS NULL | <call> IS NOT NULL | NOT (<test>)
        | (<test> OR <test>) | (<test> AND <test>) | (b <> 0 AND @inverse(b) > 3)""",
    "hint": " | | /*+ BROADCAST(r) */ | /*+ MERGE(r) */ | /*+ SHUFFLE_HASH(r) */",
    "join": "JOIN | JOIN | LEFT JOIN | RIGHT JOIN | FULL JOIN",
    "on": """l.<column> = r.<column> | <f1>(l.a) = <f1>(r.a) | l.b <=> <f>(r.<column>)
        | l.b = r.b AND @is_small(r.a) | l.a = r.a AND <f>(l.b) > 1 | <f>(l.a) < r.b - 1""",
    "set": "UNION ALL | UNION ALL | UNION | INTERSECT | EXCEPT | EXCEPT ALL | INTERSECT ALL",
    "typed": "filter | map | chain | flatMap",
    "spread": "SELECT * FROM {spread <query>}",
    "query": """SELECT <number> a, <number> b, <text> s FROM (<query>)
        | SELECT a, <call> b, s FROM (<query>) WHERE <test>
        | SELECT * FROM (<query>) WHERE <test> | SELECT * FROM (<query>) WHERE <test>
        | SELECT /*+ REPARTITION(2, <column>) */ * FROM (<query>)
        | SELECT /*+ COALESCE(1) */ * FROM (<query>)
        | SELECT * FROM (<query>) DISTRIBUTE BY <call> SORT BY <text>
        | SELECT * FROM (<query>) ORDER BY <text>, <call>, a, b, s LIMIT 7
        | SELECT <call1> a, sum(<number>) b, max(<text>) s FROM (<query>) GROUP BY 1
        | SELECT a, count(DISTINCT <call>) + count(<call>) FILTER (WHERE <test>) b, min(s) s
          FROM (<query>) GROUP BY a
        | SELECT <f>(a) a, <f>(count(*)) b, @turned(s) s
          FROM (SELECT a, s FROM (<query>)) t GROUP BY ROLLUP (t.a, t.s)
        | SELECT a, sum(<call>) OVER (PARTITION BY <number> ORDER BY <call>) b, s FROM (<query>)
        | SELECT * FROM (SELECT a, bigint(rank() OVER (PARTITION BY <text> ORDER BY <call>)) b, s
          FROM (<query>)) WHERE b < 3
        | SELECT a, <f>(e) b, s FROM (<query>)
          LATERAL VIEW OUTER explode(filter(array(<number>, 3), x -> scala_is_small(x))) v AS e
        | SELECT <hint> l.a, r.b, r.s FROM (<query>) l <join> (<query>) r ON <on>
        | SELECT * FROM (SELECT <hint> r.a, l.b, l.s FROM (<query>) l <join> (<query>) r ON <on>)
          WHERE <test>
        | SELECT <hint> l.* FROM (<query>) l ANTI JOIN (<query>) r ON <on>
        | SELECT l.a, r.b, l.s FROM parted l JOIN (SELECT * FROM (<query>) WHERE <test>) r
          ON <f>(l.b) = r.a
        | (<query>) <set> (<query>)
        | SELECT <hint> l.a, r.b, l.s FROM ((<spread>) UNION ALL (<spread>)) l
          <join> (<table>) r ON scala_low(l.a) = r.a
        | SELECT a, count(*) b, max(s) s FROM (
          SELECT <call1> a, <text> s FROM (SELECT * FROM (<query>) DISTRIBUTE BY <call1>)
          UNION ALL SELECT a, @label(count(*)) FROM (<query>) GROUP BY a) GROUP BY a
        | SELECT * FROM (WITH c AS (<query>) SELECT l.a, r.b, r.s
          FROM (SELECT * FROM c WHERE <test>) l <join> (SELECT * FROM c WHERE <test>) r ON <on>)
        | SELECT * FROM (<query>) WHERE <call> IN (SELECT <number> FROM (<query>)) OR <test>
        | SELECT * FROM (<query>) WHERE <call> NOT IN (SELECT @low(a) FROM (<query>))
        | SELECT * FROM (<query>) l WHERE <test> AND EXISTS (FROM (<query>) r
          SELECT 1 WHERE l.a = r.b AND <test>)
        | SELECT a, <f>((SELECT count(*) FROM (<query>) r WHERE r.a = l.a)) b, s FROM (<query>) l
        | SELECT a, b + <f>((SELECT max(<call>) FROM (<query>))) b, s FROM (<query>)
        | SELECT * FROM (SELECT l.a, r.b, l.s FROM (<query>) l LEFT JOIN
          LATERAL (SELECT scala_low(t.a) + l.b b FROM (<query>) t WHERE t.a < l.a) r) WHERE <test>
        | SELECT * FROM {<typed> <query>} | SELECT * FROM {<typed> <query>}
        | SELECT * FROM {cache <query>}""",
}
if IS_SPARK_4_1:
    GRAMMAR["query"] += """| SELECT * FROM (WITH RECURSIVE c(a, b, s) AS ((<table>) UNION ALL
        SELECT a + 5, scala_low(b), s FROM c WHERE scala_is_small(a)) SELECT * FROM c)"""
SETTINGS: dict[str, list[object]] = {
    "adaptive.enabled": [True, False],
    "adaptive.coalescePartitions.enabled": [True, False],
    "ansi.enabled": [True, False, False],
    "autoBroadcastJoinThreshold": [-1, "10MB"],
    "codegen.wholeStage": [True, True, False],
    "codegen.factoryMode": ["FALLBACK", "NO_CODEGEN"],
    "optimizer.dynamicPartitionPruning.reuseBroadcastOnly": [True, False],
    "optimizer.runtime.bloomFilter.applicationSideScanSizeThreshold": [0, "10GB"],
    "optimizer.canChangeCachedPlanOutputPartitioning": [True, False],
}
fixtures = context._jvm.dev.glassbox.deployments.Queries


def draw(chance: random.Random, template: str, languages: list[str], depth: int) -> str:
    drawn: dict[str, str] = {}

    def fill(hole: re.Match[str]) -> str:
        name, below = hole[1], depth
        if name == "query":
            name, below = ("query" if depth > 0 else "table"), depth - chance.choice([1, 1, 2])
        if not hole[2] or hole[0] not in drawn:
            choice = " ".join(chance.choice(GRAMMAR[name].split("|")).split())
            drawn[hole[0]] = draw(chance, choice, languages, below)
        return drawn[hole[0]]

    filled = re.sub(r"<([a-z]+)(1?)>", fill, template)
    return re.sub("@", lambda _: chance.choice(languages) + "_", filled)


def build(sql: str, cleanup: ExitStack) -> DataFrame:
    """`{operator query}` is what SQL cannot say: a typed operator, a cache, or a bare key."""
    while inner := re.search(r"\{(\w+) ([^{}]*)\}", sql):
        frame, view = spark.sql(inner[2]), f"view{sql.count('{')}"
        if inner[1] == "cache":
            cleanup.callback(frame.cache().unpersist)
        elif inner[1] == "spread":
            # A union takes keys for equal only if no table's name qualifies their columns.
            frame = frame.localCheckpoint().toDF("a", "b", "s").repartition(2, expr("scala_low(a)"))
        else:
            frame = DataFrame(fixtures.typed(inner[1], frame._jdf), spark)
        frame.createOrReplaceTempView(view)
        sql = sql[: inner.start()] + view + sql[inner.end() :]
    return spark.sql(sql)


def outcome(sql: str, settings: dict[str, object], enabled: bool) -> tuple[object, str]:
    """The schema and the rows, and the plan that ran."""
    with ExitStack() as cleanup:
        cleanup.enter_context(setting("spark.glassbox.enabled", enabled))
        for name, value in settings.items():
            cleanup.enter_context(setting(f"spark.sql.{name}", value))
        query = build(sql, cleanup)
        rows = sorted(repr(tuple(row)) for row in query.collect())
        return (query.schema, rows), Outcome(query, [], None).plan


class Queries(SparkTest):
    maxDiff = 2000

    @classmethod
    def setUpClass(cls) -> None:
        fixtures.register(spark._jsparkSession)
        for name, (function, returns) in FUNCTIONS.items():
            spark.udf.register(f"python_{name}", udf(function, returns, useArrow=False))
        rows = numbers(14).selectExpr(
            "nullif(id * 5 % 11, 7) a",
            "nullif(id % 4 * 2, 6) b",
            "nullif(concat('k', id % 12), 'k3') s",
            "if(id % 5 = 0, NULL, named_struct('x', nullif(id, 2), 'y', id)) pair",
        )
        rows.write.saveAsTable("plain")
        rows.write.partitionBy("b").saveAsTable("parted")
        rows.write.bucketBy(2, "a").sortBy("a").saveAsTable("bucketed")
        rows.repartition(2, "a").cache().createOrReplaceTempView("cached")

    def test_random_queries(self) -> None:
        first = int(os.environ.get("QUERIES_SEED", 1))
        count = int(os.environ.get("QUERIES_COUNT", 200))
        compared = compiled = 0
        for seed in range(first, first + count):
            chance = random.Random(seed)
            languages = chance.choice([["scala"]] * 4 + [["python"], ["scala", "python"]])
            sql = draw(chance, "<query>", languages, chance.choice([2, 2, 3]))
            settings = {name: chance.choice(values) for name, values in SETTINGS.items()}
            try:
                expected, _ = outcome(sql, settings, enabled=False)
            except Exception as error:
                # Glassbox may skip the work that failed.
                print(f"Stock Spark fails on seed {seed}: {str(error)[:100]!r}", flush=True)
                continue
            with self.subTest(seed=seed, sql=sql, settings=settings):
                actual, plan = outcome(sql, settings, enabled=True)
                self.assertEqual(actual, expected)
                compared += 1
                compiled += "compiled:" in plan or "CompiledPython" in plan
        print(f"{compared} of {count} queries agree, and {compiled} of them ran a kernel")
        self.assertGreaterEqual(compiled, count // 3)
