// Runs inside workerd, since a D1 error that is passed out to Node is no longer the one that an app would catch.
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/d1";
import { template } from "./handles.ts";

const catalog = defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });

const CLIENTS = {
  "a statement": (db, text, values) =>
    db
      .prepare(text)
      .bind(...values)
      .run(),
  "a batch": (db, text, values) => db.batch([db.prepare(text).bind(...values)]),
  exec: (db, text, values) =>
    db.exec(
      values.reduce((all, value) => all.replace("?", JSON.stringify(value).replaceAll('"', "'")), text),
    ),
  Drizzle: (db, text, values) => drizzle(db).run(template(sql, text, values)),
};

export default {
  async fetch(request, env) {
    const { binding, client, text, values } = await request.json();
    try {
      await CLIENTS[client](env[binding], text, values);
      return Response.json({ status: 200 });
    } catch (thrown) {
      const { status } = catalog.resolve(thrown);
      return Response.json({ ...fromDatabaseError(thrown), cause: `${thrown} / ${thrown.cause}`, status });
    }
  },
};
