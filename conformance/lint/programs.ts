// Each program is the body of an async function, after PRELUDE. One that starts with a quote is a whole module.

export const PRELUDE = `
import { EventEmitter } from "node:events";
import { Err, isErr, Ok, type Result, unwrap, unwrapOr } from "@mishap/core";
import { all, gen, pipe, tapErr, tapErr as onErr } from "@mishap/core/flow";
import { expectErr, expectOk } from "@mishap/core/testing";
import { createExpressAdapter } from "@mishap/express";
import { createNextAdapter } from "@mishap/next";
import { useResultAction } from "@mishap/react";
import { createQueryFactories } from "@mishap/react/query";
import { createTrpcAdapter } from "@mishap/trpc";
import { useMutation, useQuery } from "@tanstack/react-query";
import { initTRPC } from "@trpc/server";
import { useCallback } from "react";
import { z } from "zod";
import { catalog, UserError } from "./errors.ts";
import { findUser as save } from "./users.ts";
declare const id: string, ids: string[], use: (...values: unknown[]) => void;
declare const res: import("express").Response, c: import("hono").Context;
declare const app: import("express").Express, client: import("@tanstack/react-query").QueryClient;
declare const maybe: typeof save | undefined, state: { queue: Awaited<ReturnType<typeof save>>[]; last?: unknown };
declare const other: <E>() => { data: 1; error: null } | { data: null; error: E };
declare const plain: () => Result<1, string>;
const [t, rpc, next] = [initTRPC.create(), createTrpcAdapter(catalog), createNextAdapter(catalog)];
`;

export const UNREAD = [
  "await save(id);",
  "save(id);",
  "UserError.NotFound({ id });",
  "const { data } = await save(id); use(data);",
  "use((await save(id)).data);",
  'use((await save(id))["data"]);',
  "const { data, error } = await save(id); use(data, (error: 1) => error, state.queue[0]?.error);",
  "const { error: why } = await save(id);",
  "if (await save(id)) use();",
  "if (!(await save(id))) use();",
  "use((await save(id)) ? 1 : 2);",
  "await Promise.all(ids.map(save));",
  "await Promise.allSettled([save(id), 1]);",
  "const pending = ids.map(save); await Promise.all(pending);",
  "ids.map(save);",
  "ids.forEach(save);",
  "ids.forEach((one) => save(one));",
  "setTimeout(async () => await save(id));",
  "use((await save(id), 1));",
  "id && (await save(id));",
  "id ? await save(id) : use();",
  "await maybe?.(id);",
  "await save(id).catch(() => undefined);",
  "await save(id).then(({ data }) => use(data));",
  "use(await gen(async function* ($) { $(save(id)); }));",
  "use(await gen(async function* ($) { const user = $(save(id)); return user; }));",
  "let result = await save(id); result = await save(id); return result;",
  "let result = await save(id); use(result); result = await save(id);",
  "let last; for (const one of ids) last = await save(one); return last;",
  "const result = await save(id);",
  "const result = await save(id); use(result.data);",
  "const pending = save(id); await pending;",
  "const [one, two] = await Promise.all([save(id), save(id)]); use(one);",
  "for (const { data } of await Promise.all(ids.map(save))) use(data);",
  "await all([save(id), save(id)]);",
  "plain();",
  "return <E extends Error>(work: () => Result<1, E>) => { work(); };",
  'other<{ name: "Theirs"; message: string }>();',
  "const result = await maybe?.(id); if (result != null) use(result.data);",
  "const result = await save(id); if (result !== null) use(result.data);",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a program
  "use(`Saved ${await save(id)}`);",
  'const result = await save(id); use("Saved " + result);',
];

export const RAW = [
  "res.json(await save(id));",
  "res.status(200).send({ users: [await save(id)] });",
  "return c.json(await save(id));",
  "return Response.json(await Promise.all(ids.map(save)));",
  "return t.router({ user: t.procedure.query(() => save(id)) });",
  "return t.procedure.subscription(async function* () { yield await save(id); });",
  'return async () => { "use server"; return save(id); };',
  "const { error } = await save(id); return c.json(error);",
  "const { error } = await save(id); if (error) return c.json({ error }, 500);",
  "const { error } = await save(id); return Response.json({ error });",
  "const { error } = await save(id); res.json({ ok: false, ...error });",
  "const result = await save(id); res.json({ errors: [result.error] });",
  "res.status(404).json(UserError.NotFound({ id }).error);",
  "return new Response(JSON.stringify(await save(id)));",
  "const body = JSON.stringify(await save(id), null, 2); res.end(body);",
  "return t.procedure.query(async () => ({ error: (await save(id)).error }));",
  '"use server"; export async function act() { const { error } = await save(id); return { error }; }',
  '"use server"; export async function act() { return save(id); }',
  '"use server"; export const act = save;',
  '"use server"; const act = async () => ({ user: await save(id) }); export { act };',
  '"use server"; export default async function () { return save(id); }',
];

export const AS_SUCCESS = [
  "return ids.filter((one) => save(one));",
  "return ids.find(save);",
  "return ids.every(() => plain());",
  'await save(id).then(() => use("Paid"));',
  'app.get("/", async () => save(id));',
  'app.route("/").post(use, () => save(id));',
  'const handler: import("express").RequestHandler = () => save(id); app.get("/", handler);',
  "app.use(() => save(id));",
  'return useMutation({ mutationFn: save, onSuccess: () => use("Paid") });',
  "return useMutation({ mutationFn: save, onSuccess: ({ data }) => use(data) });",
  "const options = { mutationFn: save }; return useMutation(options);",
  'const { data } = useQuery({ queryKey: ["a"], queryFn: () => save(id) }); use(data?.data);',
  'process.on("SIGTERM", () => save(id));',
  'process.on("SIGTERM", async () => { const { error } = await save(id); if (error) return Err(error); });',
  'const pay = useCallback(() => save(id), []); process.on("SIGTERM", pay);',
  'use((await save(id)).error); return useQuery({ queryKey: ["a"], queryFn: () => save(id) });',
  'const on = <K extends "paid">(event: K, listener: { paid: () => void }[K]) => {}; on("paid", () => save(id));',
  'new EventEmitter().on("paid", () => save(id));',
  "const listeners: (() => void)[] = []; listeners.push(use, () => save(id));",
  "return new ResizeObserver(() => save(id));",
  'document.addEventListener("click", () => save(id));',
  "const later = (work: () => void) => work(); later(() => save(id));",
  "const watch = (options: { onChange(): void }) => use(options); watch({ onChange: () => save(id) });",
  'return async () => { "use cache"; return save(id); };',
  '"use cache"; export const cached = async () => save(id);',
];

export const GOOD = [
  "const { error } = await save(id); if (error) return c.json({ message: error.message, name: error.name });",
  "const { error } = await save(id); return Response.json(catalog.resolve(error).error);",
  "const { error } = await next.action(save)(id); return Response.json({ error });",
  "return new Response(JSON.stringify(await save(id), ['data', 'id']));",
  "use(JSON.stringify(await save(id)));",
  'c.json({ error: new Error("theirs"), other: { name: id, message: id } });',
  "const expect = (value: unknown) => ({ toBe: use }); expect((await save(id)).data).toBe(1);",
  "const expect = (value: unknown) => ({ toBe: use }); const { data } = await save(id); expect(data?.id).toBe(1);",
  "return (await Promise.all(ids.map(save))).filter((result) => !isErr(result));",
  "return state.queue.map((result) => (result.error ? result : undefined)).filter((result) => result);",
  'await save(id).then(unwrap).then(() => use("Paid"));',
  "void save(id).then(() => use());",
  "await tapErr(save(id), console.warn).then(() => use());",
  "const transaction = <T>(work: () => T) => work(); return transaction(() => save(id));",
  "const db = { transaction: <T>(work: () => T) => work(), get: use }; db.get('/', save); return db.transaction(plain);",
  "class Worker<T> { constructor(name: string, work: () => T) {} } return new Worker('pay', () => save(id));",
  "const useMutation = <T>(options: { mutationFn: T }) => options; return useMutation({ mutationFn: save });",
  'app.get("/", createExpressAdapter(catalog).handle(() => save(id)));',
  "app.use(createExpressAdapter(catalog).guard(() => save(id)));",
  'app.get("/", async () => { res.json(unwrap(await save(id))); });',
  "return useMutation({ mutationFn: (one: string) => save(one).then(unwrap) });",
  "return useMutation(createQueryFactories(client).defineMutation({ mutationKey: ['a'], mutationFn: save }).options);",
  "return useMutation({ mutationFn: save, onSuccess: ({ error }) => use(error) });",
  "const { mutateAsync } = useMutation({ mutationFn: save }); const { error } = await mutateAsync(id); use(error);",
  'const { data } = useQuery({ queryKey: ["a"], queryFn: () => save(id) }); use(data?.error);',
  'process.on("SIGTERM", () => void save(id));',
  'process.on("SIGTERM", () => tapErr(save(id), console.warn));',
  'process.on("SIGTERM", async () => { const result = await save(id); use(result.error); return result; });',
  'process.on("SIGTERM", useResultAction(save).run);',
  'process.on("SIGTERM", async () => { const { error } = await save(id); if (!error) return Ok(); use(error); return Err(error); });',
  'const pay = useCallback(async () => { const result = await save(id); use(result.error); return result; }, []); process.on("SIGTERM", pay);',
  "const once = <F extends () => void>(work: F) => work; return once(() => save(id));",
  "const timed = <T>(options: { work: () => T; onDone?: () => void }) => options.work(); return timed({ work: plain });",
  'c.json({ data: null, error: { name: "Theirs" as const, message: id } }, 404);',
  '"use cache"; export const cached = async () => next.unwrap(save(id));',
  '"use cache"; export async function cached() { const result = await save(id); if (result.error?.name === "User.LoadFailed") throw result.error; return result; }',
  "return save(id);",
  "save(id) satisfies Promise<object>;",
  "use(await save(id));",
  "state.last = await save(id);",
  "state.queue.push(await save(id));",
  "return { result: await save(id) };",
  "if (isErr(await save(id))) use();",
  "if ((await save(id)).error) use();",
  "void save(id);",
  "void (await save(id));",
  "ids.forEach((one) => void save(one));",
  "await tapErr(save(id), console.warn);",
  "await onErr(save(id), console.warn);",
  "await pipe(save(id), (r) => tapErr(r, console.warn));",
  "ids.forEach((one) => tapErr(save(one), console.warn));",
  "Ok(1); use(Ok(1).data);",
  "const never = (): Result<1, never> => Ok(1); never();",
  "unwrap(await save(id)); unwrapOr(await save(id), 1); expectOk(await save(id)); expectErr(await save(id));",
  'const { data } = useQuery({ queryKey: ["a"], queryFn: () => 1 }); use(data);',
  'const { data, error, isPending } = useQuery<1, { name: "A"; message: string }>({ queryKey: ["a"] }); use(data);',
  "const { run, data } = useResultAction(save); run(id); await run(id); use(data);",
  "const { data, error } = await save(id); if (error) return Err(error); use(data);",
  "const { data, error } = await save(id); return { data, error };",
  "const { data, ...rest } = await save(id); use(rest);",
  "const { data, error: _ignored } = await save(id); use(data);",
  "const result = await save(id); if (result.error) return; const { data } = result; use(data, result.data);",
  "const result = await save(id); return () => result;",
  "let result = await save(id); if (result.error) result = await save(id); return result;",
  "let result = await save(id); if (id) result = await save(id); return result;",
  "let result = await save(id); while (result.error) result = await save(id);",
  "let result = await save(id); try { result = await save(id); } catch {} return result;",
  "let result; if (id) result = await save(id); else result = await save(id); return result;",
  "let last; for (const one of ids) { last = await save(one); if (last.error) break; }",
  "let result = await save(id); const show = () => use(result); show(); result = await save(id); show();",
  "let result; use(() => { result = plain(); }); return result;",
  "const [one, two] = [save(id), save(id)]; await Promise.all([one, two]); use(await one, await two);",
  "const pending = save(id); pending.catch(() => {}); return pending;",
  "await save(id).then((result) => use(result));",
  "await save(id).then(unwrap);",
  "state.queue.shift(); state.queue.sort();",
  "if (maybe?.(id)) use();",
  "return (await maybe?.(id)) ?? Ok();",
  "return (result: Result<1, Error>) => result.data;",
  "return gen(async function* ($) { yield* $(save(id)); const step = $(save(id)); return yield* step; });",
  "other<Error>(); other<string>(); use(other<{ message: string }>().data);",
  "res.json(unwrap(await save(id))); res.json(Ok(1));",
  "const { data, error } = await save(id); if (!error) res.json(data);",
  "use({ json: use }.json(await save(id)), { query: use }.query(save));",
  "return t.router({ user: rpc.handle(t.procedure.query(() => save(id))) });",
  "const raw = t.procedure.query(() => save(id)); return rpc.handle(raw);",
  "return rpc.withOutput(t.procedure.output(z.object({ id: z.string() }))).query(() => save(id));",
  "return Response.json(await next.action(save)(id));",
  "// eslint-disable-next-line mishap/no-raw-result\nres.json(await save(id));",
  '"use server"; export const act = next.action(save); export async function again() { return act(id); }',
  '"use server"; const helper = () => save(id); export async function act() { return unwrap(await helper()); }',
  '"use strict"; export const kept = await save(id);',
];

export function toModule(program: string): string {
  const [, directive, rest] = /^("use \w+";)(.*)/s.exec(program) ?? [];
  return directive ? directive + PRELUDE + rest : `${PRELUDE}export async function main() {\n${program}\n}`;
}
