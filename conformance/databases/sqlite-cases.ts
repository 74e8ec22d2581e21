const INSERT = "insert into items values (?, ?, ?, ?)";

/** What every SQLite client must make of the tables in servers.ts. */
export const SQLITE_CASES = [
  { text: INSERT, values: [1, "b", 1, null], name: "Db.UniqueViolation", status: 409, column: "id" },
  { text: INSERT, values: [2, "SECRET", 1, null], name: "Db.UniqueViolation", status: 409, column: "code" },
  { text: INSERT, values: [2, null, 987654, null], name: "Db.NotNullViolation", status: 422, column: "code" },
  {
    text: INSERT,
    values: [2, "b", -987654, null],
    name: "Db.CheckViolation",
    status: 422,
    constraint: "items_size_check",
  },
  { text: INSERT, values: [2, "b", 1, 987654], name: "Db.ForeignKeyViolation", status: 409 },
  { text: "delete from parents where id = ?", values: [1], name: "Db.ForeignKeyViolation", status: 409 },
  { text: "select from where ?", values: ["SECRET"], name: "Db.BadSyntax", status: 500 },
  { text: "select * from nowhere where a = ?", values: ["SECRET"], name: "Db.QueryFailed", status: 500 },
  // Knex writes the values into its message, where they must not pass for SQLite's words.
  {
    text: "select * from nowhere where a = ?",
    values: ["SQLITE_CONSTRAINT: UNIQUE constraint failed: a.b"],
    name: "Db.QueryFailed",
    status: 500,
  },
];
