// Writes `repository` into each package's manifest, before a release packs it.
// npm refuses provenance unless that field names the repository whose workflow publishes, so it is taken from there.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name)
  throw new Error("GITHUB_SERVER_URL and GITHUB_REPOSITORY must be set, as in a workflow");

for (const path of globSync("packages/*/package.json")) {
  const repository = { type: "git", url: `git+${server}/${name}.git`, directory: posix.dirname(path) };
  const manifest = { ...JSON.parse(readFileSync(path, "utf8")), repository };
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
