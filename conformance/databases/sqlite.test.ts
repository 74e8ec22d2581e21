// Errors that SQLite raises through real clients: what `fromDatabaseError` makes of them, and what is logged.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { fromDatabaseError } from "@mishap/core/presets";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { catalog, caught, entryOf } from "./failures.ts";
import { createSqlite } from "./servers.ts";
import { SQLITE_CASES } from "./sqlite-cases.ts";
import { ASYNCHRONOUS, SYNCHRONOUS } from "./sqlite-clients.ts";

const file = createSqlite();
const notes = join(file.url, "../notes.txt");
writeFileSync(notes, "Not a database. ".repeat(100));
afterAll(file.stop);

describe.each(Object.entries({ ...SYNCHRONOUS, ...ASYNCHRONOUS }))("%s", (client, connect) => {
  let db;
  beforeAll(async () => {
    db = await connect(file.url);
    return () => db.close();
  });

  test.each(SQLITE_CASES)("$text with $values", async ({ text, values, status, ...expected }) => {
    const thrown = await caught((async () => db.run(text, values))());
    expect(fromDatabaseError(thrown), inspect(thrown)).toMatchObject(expected);
    expect(entryOf(thrown).status).toBe(status);
  });

  const unreadable = { "a folder": dirname(file.url), "not a database": notes };
  // These two make a missing folder themselves.
  if (!/Sequelize|TypeORM/.test(client))
    unreadable["in a missing folder"] = join(file.url, "../gone/shop.db");

  test.each(Object.entries(unreadable))("a file that is %s is a 503", async (_, path) => {
    const work = async () => {
      const other = await connect(path);
      await other.run("select * from items", []);
    };
    const thrown = await caught(work());
    expect(catalog.resolve(thrown), inspect(thrown)).toMatchObject({
      status: 503,
      error: { name: "Db.ConnectionFailed" },
    });
  });
});
