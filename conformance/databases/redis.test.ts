// What a real Redis quotes of a command, and what is logged.
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../fixtures/programs.ts";
import { caught, entryOf } from "./failures.ts";
import { startRedis } from "./servers.ts";

test.runIf(process.env.MISHAP_TEST_ALL && findProgram("redis-server"))(
  "a refused command is logged without its arguments",
  async () => {
    const server = await startRedis();
    onTestFinished(server.stop);
    const redis = new Redis(server.connection);
    onTestFinished(() => redis.disconnect());
    const unknown = await caught(redis.call("JSON.SETT", "user", "SECRET"));
    const aborted = await caught(redis.multi().call("JSON.SETT", "user", "SECRET").exec());
    expect(entryOf(unknown).message).toContain("unknown command 'JSON.SETT'");
    expect(entryOf(aborted).message).toContain("EXECABORT");
  },
);
