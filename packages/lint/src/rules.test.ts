import { describe, expect, test } from "vitest";
import { lintPrograms } from "./rules.test-support.ts";

const FAILED = "const { data, error } = await charge(); if (error)";
const inGen = (body) => `return gen(async function* ($) { ${body} });`;
const inThrowing = (body) =>
  `return rollbackOnErr((throwing) => inTransaction(throwing(async () => { ${body} })));`;
const inHandler = (body) => `return errors.handle(async () => { ${body} });`;
const inListener = (body) => `on(async () => { ${body} });`;
const inAction = (body) => `return async () => { "use server"; ${body} };`;
const settled = (rest) => `const settled = await Promise.allSettled(cards.map(charge)); ${rest}`;

/** Each program in `found` has one finding, of this rule, whose message and advice contain these words. */
const GROUPS = [
  {
    name: "a Result that nobody reads",
    rule: "no-unread-result",
    words: ["Card.BankDown, Card.Declined would be lost"],
    found: [
      "await charge();",
      "const { data } = await charge(); use(data);",
      "if (await charge()) use();",
      "cards.forEach((card) => charge(card));",
      "let result = await charge(); result = await charge(); return result;",
      inGen("$(charge());"),
    ],
    clean: [
      "void charge();",
      "return charge();",
      "await tapErr(charge(), use);",
      "await tasks.run(charge);",
      "await tasks.result(charge);",
    ],
  },
  {
    name: "an app's own tryCatch",
    rule: "no-unread-result",
    words: ["would be lost"],
    found: [
      'await tryCatch(fetch(""));',
      'const { data } = await tryCatch(fetch("")); use(data);',
      'await tryCatch<Response, unknown>(fetch(""));',
    ],
    clean: [
      'const { data, error } = await tryCatch(fetch("")); use(data, error);',
      'void tryCatch(fetch(""));',
    ],
  },
  {
    name: "a bare error",
    rule: "no-result-as-success",
    words: ["not in an `Err`", "`Err(error)`"],
    found: [
      inGen(`${FAILED} return error; return data;`),
      inGen(`${FAILED} return { error }; return data;`),
      inGen(`${FAILED} return Ok(error); return data;`),
      inGen("const result = await charge(); return result.error ? result.error : result.data;"),
      inGen("const late = {} as import('@mishap/core/flow').FlowTimedOut; return late;"),
      inGen("if (cards.length) return CardError.Declined().error; return 1;"),
      inGen('const { error } = await tryCatch(fetch("")); if (error) return error; return 1;'),
      inThrowing(`${FAILED} return error; return Ok(data);`),
      inThrowing(`${FAILED} return error; return data;`),
      `async function work() { ${FAILED} return error; return data; } return rollbackOnErr((renamed) => inTransaction(renamed(work)));`,
      `${FAILED} return error; return Ok(data);`,
    ],
    clean: [
      inGen(`${FAILED} return Err(error); return data;`),
      inGen(`${FAILED} return Err(error); return error;`),
      inGen('return { name: "Order.Shipped" as const, message: "On its way" };'),
      inGen("const { error } = await charge(); return { paid: !error, why: error?.message };"),
      inGen('const event = {} as import("@mishap/core").TaggedError; return event;'),
      inGen("const why = async () => (await charge()).error; use(await why());"),
      inThrowing(`${FAILED} return Err(error); return Ok(data);`),
      `${FAILED} return error; return undefined;`,
      'return mapErr(charge(), (error) => (error.name === "Card.Declined" ? error : CardError.Declined()));',
    ],
  },
  {
    name: "an error in a handler's data",
    rule: "no-raw-result",
    words: ["not in an `Err`", "would be sent with every private field"],
    found: [
      inHandler(`${FAILED} return Ok(error); return Ok(data);`),
      inHandler(`${FAILED} return Ok({ error }); return Ok(data);`),
      inHandler(
        "const results = await Promise.all(cards.map(charge)); return Ok({ failed: results.map((one) => one.error) });",
      ),
      `const pay = async () => { ${FAILED} return Ok({ paid: false, error }); return Ok(data); }; return errors.action(pay);`,
    ],
    clean: [
      inHandler('return Ok({ name: "Ada", message: "Hello" });'),
      inHandler('return Ok({ name: "Ada" as const, message: "Hello", cause: "Donations" });'),
      inHandler(`${FAILED} return Ok({ name: error.name, message: error.message }); return Ok(data);`),
      inHandler("return Ok({ payments: await Promise.all(cards.map(charge)) });"),
      inHandler("return Ok(catalog.resolve((await charge()).error).error);"),
    ],
  },
  {
    name: "verbatim",
    rule: "no-raw-result",
    words: ["`verbatim`"],
    found: [inHandler("return Ok(verbatim({ payment: await charge() }));")],
    clean: [
      inHandler("return Ok(verbatim(unwrap(await charge())));"),
      inHandler('return Ok(verbatim({ data: null, error: { name: "Theirs", message: "", cause: 1 } }));'),
    ],
  },
  {
    name: "a raw Result",
    rule: "no-raw-result",
    words: ["would be sent with every private field"],
    found: [
      "return Response.json(await charge());",
      "return Response.json(Ok({ error: (await charge()).error }));",
      "return { statusCode: 200, body: JSON.stringify(await charge()) };",
      'return { content: [{ type: "text", text: JSON.stringify(await charge()) }] };',
      inAction("return charge();"),
      inAction('return cards.length ? Err(new Error("private")) : Ok(1);'),
      inAction('return cards.length ? Err({ message: "Failed", cause: new Error("private") }) : Ok(1);'),
    ],
    clean: [
      inAction('return cards.length ? Err("Invalid password") : Ok(1);'),
      inAction('return cards.length ? Err({ field: "email", message: "Taken" }) : Ok(1);'),
      inAction("return tasks.result(charge);"),
      inAction('return tasks.result(() => JSON.parse(""));'),
      "return { statusCode: 200, body: JSON.stringify(await tasks.result(charge)) };",
      'return { method: "POST", body: JSON.stringify(await charge()) };',
    ],
  },
  {
    name: "try in gen",
    rule: "no-unread-result",
    words: ["`$.onErr("],
    found: [
      inGen("try { use(); } finally { yield* $(charge()); use(); }"),
      inGen("try { yield* $(charge()); yield* $(charge()); } catch { return 1; }"),
      inGen("try { use(yield* $(charge())); } catch (error) { use('undo'); throw error; }"),
    ],
    clean: [
      inGen("try { yield* $(charge()); } finally { use(); }"),
      inGen("try { use(); } finally { yield* $(Ok(1)); use((await charge()).error); }"),
      inGen(
        "try { return JSON.parse((yield* $(charge())).receipt); } catch (cause) { console.warn(cause); return CardError.BankDown({ cause }); }",
      ),
      inGen(
        "yield* $(charge()); $.onErr(() => charge()); $.onErr(charge); $.onErr(async () => { return charge(); });",
      ),
      inGen(`const holds = cards.map((card) => tap(charge(card), () => $.onErr(() => charge())));
        await Promise.allSettled(holds); yield* $(all(await Promise.all(holds)));`),
    ],
  },
  {
    name: "a callback that only passes its error on",
    rule: "no-result-as-success",
    words: ["`on` drops"],
    found: [
      inListener("const r = await charge(); if (r.error) return r; use(r.data);"),
      inListener(
        "const r = await charge(); if (isErr(r)) { return Err(r.error); } use(r.data.receipt); return r;",
      ),
      inListener("const r = await charge(); if (!r.error) use(r.data); return r;"),
      inListener('const r = await charge(); if (r.error?.name === "Card.Declined") return Ok(); return r;'),
      inListener("const r = await charge(); return r.error ? r : Ok();"),
      inListener(`${FAILED} return Err(error); use(data);`),
    ],
    clean: [
      inListener("const r = await charge(); if (r.error) { use(r.error); return Err(r.error); }"),
      inListener('const r = await charge(); if (r.error) use("Failed"); return r;'),
      inListener('const r = await charge(); if (isOk(r)) return r; use("Failed"); return r;'),
      inListener("const r = await charge(); const { error } = r; use(error); return r;"),
      inListener("const r = await tapErr(charge(), use); if (r.error) return r;"),
      inListener("return tasks.run(charge);"),
      inListener("return tasks.result(charge);"),
    ],
  },
  {
    name: "the app's own transaction helper",
    rule: "no-result-as-success",
    words: ["`inTransaction` commits", "`rollbackOnErr`"],
    found: [
      "return inTransaction(() => charge());",
      "return inTransaction(charge);",
      `return inTransaction(async () => { ${FAILED} return error; return data; });`,
    ],
    clean: [
      "return rollbackOnErr((throwing) => inTransaction(throwing(charge)));",
      "return inTransaction(async () => unwrap(await charge()));",
      `async function checked<R extends Result<unknown, object>>(work: () => Promise<R>) {
        const result = await work(); use(result.error ? "rollback" : "commit"); return result;
      } return checked(charge);`,
      "const timed = <T>(work: () => T) => work(); return timed(charge);",
    ],
  },
  {
    name: "a Result in Ok",
    rule: "no-result-as-success",
    words: ["wraps a Result in `Ok`"],
    found: ["return Ok(await charge());", inThrowing("const paid = await charge(); return Ok(paid);")],
    clean: ["return Ok(await Promise.all(cards.map(charge)));", "return <T>(value: T) => Ok(value);"],
  },
  {
    name: "a catch that undoes",
    rule: "no-result-as-success",
    words: ["undoes the work only after a throw", "`$.onErr`"],
    found: [
      `try { ${FAILED} return Err(error); use("commit"); return Ok(data); } catch (error) { use("rollback"); throw error; }`,
      "const refund = use; try { return await charge(); } catch (error) { refund(); throw error; }",
    ],
    clean: [
      `try { ${FAILED} { use("rollback"); return Err(error); } return Ok(data); } catch (error) { use("rollback"); throw error; }`,
      'try { return Ok(unwrap(await charge())); } catch (cause) { use("rollback"); return CardError.BankDown({ cause }); }',
      "try { return await charge(); } catch (error) { use(error); throw error; }",
    ],
  },
  {
    name: "a list of Results",
    rule: "no-unread-result",
    words: ["in this list", "`all`"],
    found: [
      "const results = await Promise.all(cards.map(charge)); return results.map((one) => one.data);",
      "const results = await Promise.all(cards.map(charge)); return results.length;",
      "const results = await Promise.all(cards.map(charge)); for (const { data } of results) use(data);",
      "return (await Promise.all(cards.map(charge))).map(({ data }) => data);",
    ],
    clean: [
      "const results = await Promise.all(cards.map(charge)); use(results.length); return all(results);",
      "const results = await Promise.all(cards.map(charge)); return results.filter(isOk).map((one) => one.data);",
      "const results = await Promise.all(cards.map(charge)); return results.map(({ data, ...rest }) => rest);",
      "const results = await Promise.all(cards.map((card) => tapErr(charge(card), use))); return results.length;",
    ],
  },
  {
    name: "allSettled",
    rule: "no-result-as-success",
    words: ["`allSettled` counts an Err as fulfilled"],
    found: [
      settled('return settled.filter((one) => one.status === "rejected").length;'),
      settled('use(settled.filter((one) => one.status === "rejected"));'),
      settled('return settled.filter(({ status }) => status === "fulfilled").length;'),
      settled('for (const one of settled) if (one.status === "rejected") use(one.reason);'),
      "const [a, b] = await Promise.allSettled([charge(), charge()]); return a.status === b.status;",
    ],
    clean: [
      settled('return settled.filter((one) => one.status === "rejected" || one.value.error).length;'),
      settled('return settled.filter((one) => one.status === "fulfilled");'),
      settled("for (const one of settled) use(one.status, one);"),
      settled("use(settled[0]?.status); return settled;"),
      "const settled = await Promise.allSettled(cards.map((card) => charge(card).then(unwrap))); return settled[0]?.status;",
    ],
  },
];

const findings = lintPrograms(GROUPS.flatMap(({ found, clean }) => [...found, ...clean]));

describe.each(GROUPS)("$name", ({ rule, words, found, clean }) => {
  test.each(found)("found: %s", (code) => {
    expect(findings.get(code).map((finding) => finding.rule)).toEqual([rule]);
    const [{ message, advice }] = findings.get(code);
    // Another library's Result gets advice that names nothing of Mishap's.
    for (const word of /tryCatch/.test(code) ? words.slice(0, 1) : words)
      expect(`${message} ${advice}`).toContain(word);
  });

  test.each(clean)("clean: %s", (code) =>
    expect(findings.get(code).map(({ message }) => message)).toEqual([]),
  );
});
