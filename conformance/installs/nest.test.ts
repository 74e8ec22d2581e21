// Nest's usual set-up: CommonJS, built by its CLI, and tested with Jest and a testing module. The app is the manual's.
import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, STARTER } from "../compiler/manual.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";

const { "nest-errors.ts": adapter, "app.module.ts": app } = blocksOf("docs/nest.md");

const MAIN = `
import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { AppModule } from "./app.module";

async function main() {
  const app = await NestFactory.create(AppModule, { logger: false });
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  await app.listen(0, "127.0.0.1");
  const response = await fetch(\`\${await app.getUrl()}/users/7\`);
  const documented = Object.keys(paths["/users/{id}"]?.get?.responses ?? {});
  console.log(JSON.stringify({ body: await response.json(), documented }));
  await app.close();
}
void main();`;

const SPEC = `
import { readFileSync } from "node:fs";
import { Controller, Get } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { AppModule } from "./app.module";

@Controller("crash")
class Crash {
  @Get()
  read() {
    return readFileSync("SECRET");
  }
}

test("responds, also to an error from outside Jest's realm", async () => {
  const module = await Test.createTestingModule({ imports: [AppModule], controllers: [Crash] }).compile();
  const app = module.createNestApplication({ logger: false });
  await app.listen(0, "127.0.0.1");
  const ask = async (path: string) => (await fetch((await app.getUrl()) + path)).json();
  const bodies = [await ask("/users/1"), await ask("/users/7"), await ask("/crash"), await ask("/nowhere")];
  await app.close();
  expect(bodies).toMatchObject([{ name: "Ada" }, { detail: "No user 7" }, { status: 500 }, { status: 404 }]);
});`;

const compilerOptions = {
  module: "node20",
  target: "es2023",
  strictNullChecks: true,
  declaration: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  rootDir: "src",
  outDir: "dist",
  types: ["node", "jest"],
};

const sources = {
  "errors.ts": STARTER["errors.ts"],
  "users.ts": STARTER["users.ts"],
  "nest-errors.ts": adapter,
  "app.module.ts": app,
};

const FILES = {
  "package.json": JSON.stringify({
    private: true,
    jest: { rootDir: "src", transform: { "\\.ts$": "ts-jest" } },
  }),
  "tsconfig.json": JSON.stringify({ compilerOptions }),
  "nest-cli.json": JSON.stringify({ sourceRoot: "src" }),
  "src/main.ts": MAIN,
  "src/app.spec.ts": SPEC,
  ...Object.fromEntries(
    Object.entries(sources).map(([name, code]) => [`src/${name}`, code.replaceAll('.ts";', '";')]),
  ),
};

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

describe.runIf(process.env.MISHAP_TEST_ALL).each(["11.0", "12"])("a CommonJS app on Nest %s", (version) => {
  let project;

  beforeAll(() => {
    const { core, nest } = pack();
    const parts = ["common", "core", "platform-express", "testing", "swagger"].map(
      (name) => `@nestjs/${name}@${version}`,
    );
    const tools = `@nestjs/cli@${Number.parseInt(version, 10)} typescript@5.9 jest ts-jest @types/jest @types/node@24`;
    project = createProject(`nest-${version}`, FILES);
    project.run(
      `${NPM_INSTALL} --ignore-scripts ${core} ${nest} ${parts.join(" ")} reflect-metadata rxjs ${tools}`,
    );
  });

  test("is built by the CLI, and runs", () => {
    project.run("nest build");
    expect(JSON.parse(project.run("node dist/main.js"))).toMatchObject({
      body: { status: 404, error: { name: "User.NotFound", id: "7" } },
      documented: ["200", "404", "500"],
    });
  });

  // Nest 12 is ESM, which Jest loads only with this flag.
  test("passes a test under Jest", () => {
    const flag = version === "12" ? "--experimental-vm-modules" : "";
    expect(JSON.parse(project.run(`node ${flag} node_modules/jest/bin/jest.js --json`))).toMatchObject({
      numPassedTests: 1,
      numFailedTests: 0,
    });
  });
});
