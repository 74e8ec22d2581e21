import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { writeFiles } from "../compiler/compile.ts";

const MODELS = `
model Parent {
  id    Int   @id
  item  Item?
  @@map("parents")
}
model Item {
  id       Int     @id
  code     String  @unique
  size     Int?
  parentId Int     @unique @map("parent_id")
  parent   Parent  @relation(fields: [parentId], references: [id])
  @@map("items")
}`;

const generated = new Map();

/** Generates a client, and gives the path of its file. */
export function generate(provider) {
  // Test files run side by side, so each worker has a folder of its own.
  const cwd = join(import.meta.dirname, "../.tmp/prisma", `${provider}-${process.env.VITEST_POOL_ID}`);
  const heading = `generator client {\n provider = "prisma-client"\n output = "./client"\n}\ndatasource db {\n provider = "${provider}"\n}`;
  writeFiles(cwd, { "schema.prisma": heading + MODELS });
  // Generating needs no schema engine. Naming one keeps Prisma from downloading it.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  execFileSync(join(import.meta.dirname, "../node_modules/.bin/prisma"), ["generate"], { cwd, env });
  return join(cwd, "client/client.ts");
}

export async function connectPrisma(url) {
  const provider = url.startsWith("mysql") ? "mysql" : "postgresql";
  if (!generated.has(provider)) generated.set(provider, import(generate(provider)));
  const { PrismaClient } = await generated.get(provider);
  const adapter =
    provider === "mysql"
      ? new (await import("@prisma/adapter-mariadb")).PrismaMariaDb(url)
      : new (await import("@prisma/adapter-pg")).PrismaPg({ connectionString: url, max: 1 });
  return new PrismaClient({ adapter });
}
