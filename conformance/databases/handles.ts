// Each ORM's connection or transaction as `{ run, transaction }`, on whichever database.
export const template = (tag, text, values) =>
  tag(Object.assign(text.split("?"), { raw: text.split("?") }), ...values);

export const drizzleHandle = (db, sql, method) => ({
  run: (text, values) => db[method](template(sql, text, values)),
  transaction: (work) => db.transaction((tx) => work(drizzleHandle(tx, sql, method))),
});

export const kyselyHandle = (db, sql) => ({
  run: (text, values) => template(sql, text, values).execute(db),
  transaction: (work) => db.transaction().execute((tx) => work(kyselyHandle(tx, sql))),
});

export const knexHandle = (db) => ({
  run: (text, values) => db.raw(text, values),
  transaction: (work) => db.transaction((tx) => work(knexHandle(tx))),
});

export const sequelizeHandle = (db, transaction) => ({
  run: (text, replacements) => db.query(text, { replacements, transaction }),
  transaction: (work) => db.transaction({ transaction }, (tx) => work(sequelizeHandle(db, tx))),
});

export const typeormHandle = (db, native) => ({
  run: (text, values) => db.query(native(text), values),
  transaction: (work) => db.transaction((tx) => work(typeormHandle(tx, native))),
});

/** What an app writes for a driver that has no transaction function. */
export const byHand = (run, depth = 0) => ({
  run,
  async transaction(work) {
    const [begin, commit, rollback] =
      depth === 0
        ? ["begin", "commit", "rollback"]
        : ["", "release ", "rollback to "].map((verb) => `${verb}savepoint s${depth}`);
    await run(begin, []);
    try {
      const value = await work(byHand(run, depth + 1));
      await run(commit, []);
      return value;
    } catch (thrown) {
      await run(rollback, []);
      throw thrown;
    }
  },
});
