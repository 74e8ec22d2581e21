// Runs the queue's and the command line's recipes of docs/tasks.md. The other hosts are in conformance/installs.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { format } from "node:util";
import { Err, unwrap } from "@mishap/core";
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { writeFiles } from "../compiler/compile.ts";
import { load } from "../compiler/load.ts";
import { blocksOf } from "../compiler/manual.ts";
import { startRedis } from "../databases/servers.ts";

afterEach(() => void vi.restoreAllMocks());

describe.runIf(process.env.MISHAP_TEST_ALL)("BullMQ, on Redis", () => {
  let bullmq;
  let connection;
  let payments;
  beforeAll(async () => {
    [bullmq, payments] = [await import("bullmq"), await load("tasks", "payments.ts")];
    const redis = await startRedis();
    connection = redis.connection;
    return redis.stop;
  });

  const startRecipe = async () => (await load("tasks", "pay-worker.ts")).startWorker(connection);

  async function runJob(worker, card) {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {}).mock.calls;
    const queue = new bullmq.Queue("pay", { connection });
    onTestFinished(() => Promise.all([worker.close(), queue.close()]));
    const ended = new Promise((resolve) => {
      worker.on("completed", resolve).on("failed", (job) => job.finishedOn && resolve());
    });
    const { id } = await queue.add("pay", { card }, { attempts: 3 });
    await ended;
    const job = await queue.getJob(id);
    return { ...job, state: await job.getState(), log: printed.map((call) => format(...call)) };
  }

  test("a success completes, with its data", async () =>
    expect(await runJob(await startRecipe(), "good")).toMatchObject({
      state: "completed",
      returnvalue: { receipt: "r_1" },
      log: [],
    }));

  test("a declined card fails at once", async () => {
    const job = await runJob(await startRecipe(), "overdrawn");
    expect(job).toMatchObject({ state: "failed", attemptsMade: 1 });
    expect(JSON.parse(job.failedReason)).toEqual(payments.CardError.Declined().error);
  });

  test("a bank that is down is tried again, and each try has one report", async () => {
    const { state, attemptsMade, failedReason, log } = await runJob(await startRecipe(), "offline");
    expect({ state, attemptsMade, reports: log.length }).toEqual({
      state: "failed",
      attemptsMade: 3,
      reports: 3,
    });
    expect(log[2]).toContain(JSON.parse(failedReason).errorId);
  });

  const cause = new Error("SECRET");
  test.each([
    ["a crash", () => Promise.reject(new Error("Charging", { cause }))],
    ["an unwrapped Err", async () => unwrap(Err({ name: "Card.Lost", message: "Lost", cause }))],
  ])("%s fails at once; Redis has its errorId, and only the log has its cause", async (_, charge) => {
    vi.spyOn(payments, "charge").mockImplementationOnce(charge);
    const job = await runJob(await startRecipe(), "good");
    expect(job).toMatchObject({ state: "failed", attemptsMade: 1, log: [expect.stringContaining("SECRET")] });
    expect(job.log[0]).toContain(JSON.parse(job.failedReason).errorId);
    expect([job.failedReason, ...job.stacktrace].join()).not.toContain("SECRET");
  });

  test.each([
    ["a delay", (job) => job.moveToDelayed(Date.now(), job.token).then(() => new bullmq.DelayedError())],
    ["a rate limit", async () => bullmq.Worker.RateLimitError()],
  ])("%s puts the job back, unreported", async (_, toSignal) => {
    const worker = await startRecipe();
    const active = new Promise((resolve) => worker.once("active", resolve));
    vi.spyOn(payments, "charge").mockImplementationOnce(async () =>
      Promise.reject(await toSignal(await active)),
    );
    expect(await runJob(worker, "good")).toMatchObject({ state: "completed", attemptsStarted: 2, log: [] });
  });

  test("`tasks.run` alone retries every failure, and stores the errorId", async () => {
    const { tasks } = await load("tasks", "tasks.ts");
    const pay = () => tasks.run(() => Promise.reject(new Error("SECRET")));
    const job = await runJob(new bullmq.Worker("pay", pay, { connection }), "");
    expect(job).toMatchObject({ state: "failed", attemptsMade: 3 });
    expect(job.log[2]).toContain(/errorId: ([\w-]+)/.exec(job.failedReason)[1]);
    expect([job.failedReason, ...job.stacktrace].join()).not.toContain("SECRET");
  });

  test.each([
    { form: "returned", open: (result) => result, state: "completed" },
    { form: "unwrapped", open: unwrap, state: "failed" },
  ])("without the adapter, an Err that is $form is $state, and unreported", async ({ open, state }) => {
    const pay = () => payments.charge("offline").then(open);
    expect(await runJob(new bullmq.Worker("pay", pay, { connection }), "")).toMatchObject({ state, log: [] });
  });
});

describe("a command-line program", () => {
  const cwd = join(import.meta.dirname, "../.tmp/cli");
  beforeAll(() => writeFiles(cwd, blocksOf("docs/tasks.md")));
  const run = (card) => spawnSync(process.execPath, ["cli.ts", card], { cwd, encoding: "utf8" });

  test("prints a success", () =>
    expect(run("good")).toMatchObject({ status: 0, stdout: expect.stringContaining("r_1"), stderr: "" }));

  test("ends a failure with one line and exit code 1", () =>
    expect(run("overdrawn")).toMatchObject({ status: 1, stdout: "", stderr: "The card was declined\n" }));

  test("ends a 5xx with the errorId of its report", () => {
    const { status, stderr } = run("offline");
    const [, errorId] = /^\[mishap\] 503 .*errorId=([\w-]+)/.exec(stderr);
    expect([status, stderr.trim().split("\n").at(-1)]).toEqual([
      1,
      `Service Unavailable (errorId: ${errorId})`,
    ]);
  });
});
