package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Some;
import scala.Tuple2;

/** A {@code Row}. */
@ModelsOf("org.apache.spark.sql.Row$")
final class SparkRow implements StandIn {
  private static final String GENERIC = "org.apache.spark.sql.catalyst.expressions.GenericRow";

  private final Source fields;

  /** The names of the fields, as constants; null if it has no schema. */
  private final String @Nullable [] names;

  SparkRow(Source fields, String @Nullable [] names) {
    this.fields = fields;
    this.names = names;
  }

  Source fields() {
    return fields;
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"apply", "fromSeq"})
  static Object of(@Any Object values) {
    Source fields = Elements.sourceOf(values);
    // In Scala 2.12 the row keeps the very array that a sequence wraps.
    boolean mayBeShared = !Eval.isScala213() && fields instanceof ArraySource;
    return new SparkRow(mayBeShared ? fields.stableEarly() : fields.stable(), null);
  }

  @Model(value = Model.Kind.STATIC, owner = "org.apache.spark.sql.RowFactory")
  static Object create(Object[] values) {
    if (values == null) {
      throw Eval.unsupported("makes a row of no array");
    }
    return new SparkRow(new ArraySource(values), null);
  }

  @Model(Model.Kind.STATIC)
  static Object unapplySeq(Row row) {
    return new Some<>(cast(row).toSeq());
  }

  static SparkRow cast(Object row) {
    if (Objects.requireNonNull(row) instanceof SparkRow own) {
      return own;
    }
    throw Eval.unsupported("uses a row of a class that is not translated");
  }

  @Override
  public boolean isInstanceOf(String className) {
    return names == null
        ? Eval.isSubclass(GENERIC, className)
        : Eval.isSubclass(GENERIC + "WithSchema", className);
  }

  @Model(name = {"size", "length"})
  public int size() {
    return fields.size();
  }

  @Model(name = {"get", "apply", "getAs"})
  public Object get(int index) {
    return Positions.at(fields, index);
  }

  public Object getAs(String name) {
    return get(fieldIndex(name));
  }

  /** Of two fields with one name, the schema knows the last. */
  public int fieldIndex(String name) {
    if (names == null) {
      throw Eval.failure(UnsupportedOperationException.class);
    }
    Source all = new Cells(names, names.length);
    if (name == null) {
      throw Eval.rare("reads the field of a row whose name is null");
    }
    if (!Constants.areKeys(all)) {
      throw Eval.unsupported("reads by name from a row that has a name twice");
    }
    int index = Constants.indexOf(all, name);
    if (index < 0) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return index;
  }

  public boolean isNullAt(int index) {
    return get(index) == null;
  }

  public boolean anyNull() {
    return Flow.of(fields).exists(Objects::isNull);
  }

  public boolean getBoolean(int index) {
    return (Boolean) primitive(index);
  }

  public byte getByte(int index) {
    return (Byte) primitive(index);
  }

  public short getShort(int index) {
    return (Short) primitive(index);
  }

  public int getInt(int index) {
    return (Integer) primitive(index);
  }

  public long getLong(int index) {
    return (Long) primitive(index);
  }

  public float getFloat(int index) {
    return (Float) primitive(index);
  }

  public double getDouble(int index) {
    return (Double) primitive(index);
  }

  public String getString(int index) {
    return (String) get(index);
  }

  public Object getDecimal(int index) {
    return (java.math.BigDecimal) get(index);
  }

  public Object getDate(int index) {
    return (java.sql.Date) get(index);
  }

  public Object getLocalDate(int index) {
    return (java.time.LocalDate) get(index);
  }

  public Object getTimestamp(int index) {
    return (java.sql.Timestamp) get(index);
  }

  public Object getInstant(int index) {
    return (java.time.Instant) get(index);
  }

  public Object getStruct(int index) {
    return (Row) get(index);
  }

  public @Nullable Object getSeq(int index) {
    Object seq = (scala.collection.Seq<?>) get(index);
    if (seq == null || !Eval.isScala213()) {
      return seq;
    }
    boolean isWrapped = ((ScalaSeq) seq).kind() instanceof SeqKind.Wrapped;
    return isWrapped ? new SeqKind.ArraySeq().of(Elements.sourceOf(seq)) : ((ScalaSeq) seq).toSeq();
  }

  public @Nullable Object getList(int index) {
    return Converters.seqAsJavaList(getSeq(index));
  }

  public Object getMap(int index) {
    return (scala.collection.Map<?, ?>) get(index);
  }

  public @Nullable Object getJavaMap(int index) {
    return Converters.mapAsJavaMap(getMap(index));
  }

  public Object getValuesMap(@Any Object fieldNames) {
    return TableKind.immutable(true)
        .build(Elements.flowOf(fieldNames).map(name -> new Tuple2<>(name, getAs((String) name))));
  }

  public Object toSeq() {
    return (Eval.isScala213() ? new SeqKind.ArraySeq() : new SeqKind.Wrapped()).of(fields);
  }

  public @Nullable Object schema() {
    return names == null ? null : new Schema(this, names);
  }

  public String mkString() {
    return mkString("");
  }

  public String mkString(String separator) {
    return mkString("", separator, "");
  }

  public String mkString(String start, String separator, String end) {
    return Joining.join(Flow.of(fields), start, separator, end);
  }

  @Override
  public String toString() {
    return mkString("[", ",", "]");
  }

  private Object primitive(int index) {
    Object value = get(index);
    if (value == null) {
      throw Eval.failure(Exception.class);
    }
    return value;
  }

  /** A {@code StructType}, as far as its names go. */
  static final class Schema implements StandIn {

    private final SparkRow row;
    private final String[] names;

    Schema(SparkRow row, String[] names) {
      this.row = row;
      this.names = names;
    }

    @Override
    public boolean isInstanceOf(String className) {
      return Eval.isSubclass("org.apache.spark.sql.types.StructType", className);
    }

    @Model(name = {"fieldNames", "names"})
    public Object fieldNames() {
      return Eval.resized(names, names.length);
    }

    public int fieldIndex(String name) {
      return row.fieldIndex(name);
    }

    @Model(name = {"size", "length"})
    public int size() {
      return names.length;
    }
  }
}
