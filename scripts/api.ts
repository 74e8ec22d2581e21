// Writes a report of each entry point's public types to api/, from the built packages.
// With --check it writes nothing, and fails if a report is out of date.
import { globSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { updateFolder } from "./update-folder.ts";

const DRAFTS = resolve(".tmp/api");
const QUIET = { default: { logLevel: ExtractorLogLevel.None } };

const entries = globSync("packages/*/package.json").flatMap((manifest) => {
  const { name, exports } = JSON.parse(readFileSync(manifest, "utf8"));
  const subpaths = Object.keys(exports).filter((subpath) => subpath !== "./package.json");
  return subpaths.map((subpath) => ({
    manifest: resolve(manifest),
    specifier: name + subpath.slice(1),
    types: resolve(dirname(manifest), `dist/${subpath.slice(2) || "index"}.d.ts`),
    report: `${(name + subpath.slice(1)).replace("@mishap/", "").replace("/", "-")}.api.md`,
  }));
});

function configure({ manifest, types, report }: (typeof entries)[number]): ExtractorConfig {
  const compilerOptions = { strict: true, skipLibCheck: true, module: "nodenext", target: "esnext" };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: dirname(manifest),
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: entries.map((entry) => entry.types) } },
      apiReport: {
        enabled: true,
        // A type that is not exported is still part of the contract if an export mentions it.
        includeForgottenExports: true,
        reportFileName: report,
        reportFolder: DRAFTS,
        reportTempFolder: DRAFTS,
      },
      messages: { extractorMessageReporting: QUIET, tsdocMessageReporting: QUIET },
    },
  });
}

mkdirSync(DRAFTS, { recursive: true });
let compilerState: CompilerState | undefined;
const reports = new Map<string, string>();
for (const entry of entries) {
  const config = configure(entry);
  compilerState ??= CompilerState.create(config);
  Extractor.invoke(config, { compilerState, localBuild: true, messageCallback: (m) => (m.handled = true) });
  const code = readFileSync(join(DRAFTS, entry.report), "utf8")
    .replace(/^[\s\S]*?```ts\n+/, "")
    .replace(/^ *\/\/.*\n/gm, "")
    .replace(/\n+```\s*$/, "");
  const note = "Made from the build by `pnpm api`. A declaration without `export` cannot be imported.";
  reports.set(entry.report, `# ${entry.specifier}\n\n${note}\n\n\`\`\`ts\n${code}\n\`\`\`\n`);
}
updateFolder("api", reports);
