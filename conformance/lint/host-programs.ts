// As library-programs.ts, for packages that are too large for the workspace. conformance/installs/lint.test.ts runs them.
import { type Library, TASKS, transaction } from "./library-programs.ts";

export const HOST_PACKAGES = `@modelcontextprotocol/sdk@1 @modelcontextprotocol/server@2 ai@7 @tanstack/react-start@1 elysia@1 h3@2 slonik@49 zod@4 @types/node@24`;

const FETCH =
  'import { createFetchAdapter } from "@mishap/fetch"; const errors = createFetchAdapter(catalog);';

// biome-ignore format: one row for each
export const HOSTS: Library[] = [
  transaction("Slonik", 'declare const pool: import("slonik").DatabasePool;', "pool.transaction(WORK)"),
  // The SDK's types ask for `content`, so a Result gets through only beside it, or in JavaScript.
  {
    setup: `${TASKS} declare const server: import("@modelcontextprotocol/sdk/server/mcp.js").McpServer;`,
    found: {
      "The MCP SDK gives": ['server.registerTool("a", {}, async () => ({ content: [], structuredContent: await charge() }));'],
      "This reply's text": ['server.registerTool("a", {}, async () => ({ content: [{ type: "text", text: JSON.stringify(await charge()) }] }));'],
    },
    clean: [
      'server.registerTool("a", {}, async () => ({ content: [{ type: "text", text: JSON.stringify(await tasks.run(charge)) }] }));',
      'server.registerTool("a", {}, async () => ({ content: [], structuredContent: await tasks.result(charge) }));',
    ],
  },
  {
    file: "main.js", setup: 'import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js"; const server = new McpServer({ name: "", version: "" });',
    found: { "The MCP SDK gives": ['server.registerTool("a", {}, () => charge());', 'server.tool("a", charge);'] },
  },
  {
    setup: `${TASKS} declare const server: import("@modelcontextprotocol/server").McpServer;`,
    found: { "The MCP SDK gives": ['server.registerTool("a", {}, async () => ({ content: [], structuredContent: await charge() }));'] },
    clean: ['server.registerTool("a", {}, async () => { const { data, error } = await tasks.result(charge); return { content: [{ type: "text", text: JSON.stringify(error ?? data) }] }; });'],
  },
  {
    setup: `${TASKS} import { dynamicTool, generateText, tool } from "ai"; import { z } from "zod"; const inputSchema = z.object({ id: z.string() });`,
    found: {
      "The AI SDK gives": [
        "tool({ inputSchema, execute: ({ id }) => findUser(id) });",
        "tool({ inputSchema, async execute() { return { error: (await charge()).error }; } });",
        "dynamicTool({ inputSchema, execute: charge });",
        'use(generateText({ model: "", prompt: "", tools: { pay: { inputSchema, execute: charge } } }));',
      ],
    },
    clean: ["tool({ inputSchema, execute: ({ id }) => tasks.run(() => findUser(id)) });", "tool({ inputSchema, execute: () => tasks.result(charge) });"],
  },
  {
    setup: `${TASKS} import { createServerFn } from "@tanstack/react-start"; import { UserError } from "#errors"; const find = async (id = "") => (id ? Ok(id) : UserError.NotFound({ id }));`,
    found: { "TanStack Start gives": ["createServerFn().handler(() => find());", 'createServerFn({ method: "POST" }).validator((id: string) => id).handler(({ data }) => find(data));'] },
    clean: ["createServerFn().handler(() => tasks.result(charge));", "createServerFn().handler(() => tasks.run(charge));"],
  },
  {
    setup: `${FETCH} import { Elysia } from "elysia";`,
    found: { "Elysia sends": ['new Elysia().get("/:id", ({ params }) => findUser(params.id));', 'new Elysia().group("/v1", (app) => app.post("/", charge));', "new Elysia().onBeforeHandle(charge);"] },
    clean: ['new Elysia().get("/", errors.handle(({ path }: import("elysia").Context) => findUser(path)));', 'new Elysia().decorate("charge", charge).get("/", async () => unwrap(await charge()));'],
  },
  {
    setup: `${FETCH} import { defineEventHandler, defineHandler, H3 } from "h3";`,
    found: { "h3 sends": ['new H3().get("/", () => charge());', "defineHandler(charge);", "defineEventHandler(async () => ({ user: await charge() }));"] },
    clean: ['new H3().get("/", (event) => errors.handle(charge)(event.req));'],
  },
];
